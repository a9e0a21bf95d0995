/** Key options that would settle an ambiguous list, for a host that can ask. */
export interface Remedy {
  label: string;
  example: string;
  patch: { format: string };
}

/** Input that Lineup will not work on. The message names the cause and the cure. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly remedies: Remedy[] = [],
  ) {
    super(message);
  }
}

/** What is at the cursor could be sorted, but nothing shows that its order is free. The user may insist. */
export class NoList extends Refusal {}

/** The file can have no markers. A setting can keep it in order instead. */
export class NoComments extends Refusal {}
