/** A way on from a run that did nothing. A message names no option, since a person at the palette has none to write. */
export interface Remedy {
  /** For its button. */
  label: string;
  /** One option of the layout, the step or its keys. */
  options?: Record<string, unknown>;
  /** Or other lines to work on. */
  selection?: [line: number, column: number, endLine: number, endColumn: number];
  /** It is offered after a run that changed the text too. That run is then undone first. */
  replacesRun?: boolean;
  /** Set where the text can be read in several ways, and the user is asked which: what this one makes of it. */
  example?: string;
}

export const RAW_LINES: Remedy = { label: 'Use Raw Lines', options: { items: 'lines' } };
export const PARAGRAPHS: Remedy = { label: 'Use Paragraphs', options: { items: 'paragraphs' } };
export const WHOLE_FILE: Remedy = { label: 'Whole File', options: { in: 'file' } };
export const BLOCKS: Remedy = { label: 'Use Blocks', options: { items: 'blocks' }, replacesRun: true };
export const AS_NUMBERS: Remedy = { label: 'As Numbers', options: { as: 'number' }, replacesRun: true };
export const ACROSS_LISTS: Remedy = { label: 'Across Lists', options: { across: true } };

/** Whether the user is asked to choose among these, since each is a way to read the text. */
export function areReadings(remedies: Remedy[]): boolean {
  return remedies.some(({ example }) => example !== undefined);
}

/** The message for someone who writes options, in a keybinding or a marker: '… Try "items": "lines".' */
export function describeRemedies(message: string, remedies: Remedy[]): string {
  const written = remedies
    .flatMap(({ options = {} }) => Object.entries(options))
    .map(([name, value]) => `"${name}": ${JSON.stringify(value)}`)
    .join(' or ');
  if (!written) return message;
  return message.endsWith('.') ? `${message} Try ${written}.` : `${message}; try ${written}`;
}

/**
 * Causes that a caller acts on. `noList`: nothing shows that the order at the cursor is free, and the user may insist.
 * `nothingAtCursor`: there are no items at the cursor. `tangledList`: there is a list, but its items cannot be taken apart.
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
