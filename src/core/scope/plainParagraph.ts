// What a cursor means in text that has no structure of its own.
import { NO_LIST, noList } from '../lists/cursor/reasons';
import type { ListAtCursor } from '../lists/siblings';
import { paragraphAround, isBorder } from '../util/lines';
import type { Span } from '../util/span';

const FILLED_LINE = 40;
const RAGGED_EDGE = 35;
const LONGEST_PARAGRAPH = 60;

/** The lines between blank ones or borders, less a label such as `Fruit:` above them. */
export function paragraphAt(lines: string[], line: number): ListAtCursor {
  const { start, end } = paragraphAround((at) => (isBorder(lines[at]) ? '' : lines[at]), lines.length, line);
  const isLabel = (text: string): boolean => text.trimEnd().endsWith(':');
  const hasLabel = end - start > 2 && isLabel(lines[start]) && !lines.slice(start + 1, end).some(isLabel);
  return { spans: [{ start: start + Number(hasLabel), end }] };
}

/** Sentences that were wrapped: the lines are filled with words to one width, and only the last must end a sentence. */
function isRunningText(lines: string[], { start, end }: Span): boolean {
  if (end - start < 2 || end - start > LONGEST_PARAGRAPH) return false;
  const filled = lines.slice(start, end - 1).map((text) => text.trim());
  const width = Math.max(FILLED_LINE, ...filled.map(({ length }) => length));
  const endsSentence = (text: string): boolean => /[.:!?]["')]?$/.test(text.trimEnd().slice(-2));
  const isFilled = (text: string): boolean =>
    text.length >= Math.max(FILLED_LINE, width - RAGGED_EDGE) &&
    text.length < 200 &&
    text.split(' ').length > 4 &&
    !/^(?:[-*+]\s|\W?\d)/.test(text);
  return endsSentence(lines[end - 1]) && filled.every(isFilled) && !filled.every(endsSentence);
}

/** Refuses lines that are one text: wrapped sentences, or a key or a certificate. */
export function checkIsNoText(lines: string[], list: ListAtCursor): void {
  const [span] = list.spans;
  const isEncoded = lines[span.end - 1].startsWith('-----END ');
  if (!list.inline && (isEncoded || isRunningText(lines, span))) throw noList(NO_LIST.pieces, list);
}
