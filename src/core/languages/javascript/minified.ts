import type { Code } from '../../lists/blocks/code';
import { Inside } from '../../scan/outline';
import { RAW_LINES, Refusal } from '../../util/refusal';
import type { Span } from '../../util/span';

const MINIFIED_LINE = 300;

/** A minifier breaks its lines anywhere, so that they are no items. */
export function refuseMinified({ lines, outline }: Code, { start, end }: Span): void {
  let inBrackets = 0;
  let long = 0;
  for (let line = start; line < end; line++) {
    if (outline.parent[line]?.inside !== Inside.Code) continue;
    inBrackets++;
    if (lines[line].length > MINIFIED_LINE && /^\S/.test(lines[line])) long++;
  }
  if (long > 2 && long * 2 > inBrackets)
    throw new Refusal('This code is minified, so its lines break in the middle of statements. Format it first.', [
      RAW_LINES,
    ]);
}
