/** Key options that would settle an ambiguous list, for a host that can ask. */
export interface Remedy {
  label: string;
  example: string;
  patch: { format: string };
}

/**
 * Causes that a caller acts on. `noList`: nothing shows that the order at the cursor is free, and the user may insist.
 * `nothingAtCursor`: not even that. `tangledList`: there is a list, but its items cannot be taken apart.
 * `noComments`: the file can have no markers, but a setting can keep it in order. `noTemplate`: none is for the file.
 */
export type Reason = 'noList' | 'nothingAtCursor' | 'tangledList' | 'noComments' | 'noTemplate';

/** Input that Lineup will not work on. The message names the cause and the cure, and is only ever shown, never read. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly remedies: Remedy[] = [],
    readonly reason?: Reason,
  ) {
    super(message);
  }
}

/** The work's result. If it refuses, nothing, or what `onRefusal` makes of the message. */
export function unlessRefused<Value, Other = undefined>(
  work: () => Value,
  onRefusal?: (message: string) => Other,
): Value | Other {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return onRefusal?.(error.message) as Other;
    throw error;
  }
}

/** The message that the work refuses with, if it does. */
export function refusalOf(work: () => unknown): string | undefined {
  return unlessRefused(() => void work(), String);
}
