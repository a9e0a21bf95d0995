import { RAW_LINES, Refusal } from '../util/refusal';
import type { Language } from './language';

// Beyond this, a full parse would take longer than the work that it checks by seconds.
const LONGEST_PARSED = 1_000_000;

/** A language's parser as its hooks. `parse` gives the line of the first fault, from 1. The check refuses only a new fault. */
export function parserChecks(
  format: string,
  parse: (text: string) => number | undefined,
): Required<Pick<Language, 'faultIn'>> & { check: (before: string[], after: string[]) => void } {
  const faultIn = (lines: string[]): number | undefined => {
    let length = 0;
    return lines.some((line) => (length += line.length) > LONGEST_PARSED) ? undefined : parse(lines.join('\n'));
  };
  function check(before: string[], after: string[]): void {
    const fault = faultIn(after);
    if (fault !== undefined && parse(before.join('\n')) === undefined) throw invalidResult(format, fault);
  }
  return { faultIn, check };
}

export function invalidResult(format: string, line: number): Refusal {
  return new Refusal(`The result would not be valid ${format} at line ${line}. Select the whole list.`, [RAW_LINES]);
}
