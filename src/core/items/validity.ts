import { Refusal } from '../support/refusal';

// Beyond this, a full parse would take longer than the work that it checks by seconds.
const LONGEST_PARSED = 1_000_000;

/** A check that refuses a result in which `faultIn` finds a line, from 1, if it found none before. */
export function parserCheck(
  format: string,
  faultIn: (text: string) => number | undefined,
): (before: string[], after: string[]) => void {
  return (before, after) => {
    let length = 0;
    if (after.some((line) => (length += line.length) > LONGEST_PARSED)) return;
    const fault = faultIn(after.join('\n'));
    if (fault !== undefined && faultIn(before.join('\n')) === undefined) throw invalidResult(format, fault);
  };
}

export function invalidResult(format: string, line: number): Refusal {
  return new Refusal(
    `The result would not be valid ${format} at line ${line}. Select the whole list, or use "items": "lines" to write it anyway.`,
  );
}
