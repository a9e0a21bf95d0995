import type { Language } from '../lists/language';
import { BULLET } from '../util/bullets';
import { isBlank, indentWidth } from '../util/lines';
import { regex } from '../util/patterns';
import type { Span } from '../util/span';
import { type TargetRequest, estimateRegion } from './findTarget';
import type { Lines } from './region';

// An indented outline in plain text. It is raw lines unless the layout says "blocks", which some commands do by themselves.

const SAMPLE_LINES = 200;
// One space is a slip, or aligns numbers.
const LEAST_DEPTH = 2;
const BULLETED = regex`^\s*${BULLET} `;
// Code and logs are read as blocks anyway.
const OF_CODE_OR_LOG = /[([{]$|^.{0,30}\d:\d\d:\d\d/;

/** How many lines stand under another, in a sample from around the cursor. */
function countChildren(lines: Lines, { start, end }: Span, cursor: number): number {
  const first = Math.max(start, Math.min(cursor, end) - SAMPLE_LINES / 2);
  let [count, outermost] = [0, Infinity];
  for (let line = first; line < Math.min(end, first + SAMPLE_LINES); line++) {
    const text = lines.at(line);
    if (OF_CODE_OR_LOG.test(text.length > 400 ? text.slice(0, 400) : text)) return 0;
    if (isBlank(text) || /^ +\d+\s/.test(text)) continue;
    outermost = Math.min(outermost, indentWidth(text));
    count += Number(indentWidth(text) >= outermost + LEAST_DEPTH);
  }
  return count;
}

/**
 * Whether a command's lines are an outline: `read` if it takes them as one, as Sort List at Cursor and the pickers do, and `offered` if
 * it keeps raw lines.
 */
export function outlineUse(language: Language, lines: Lines, request: TargetRequest): 'read' | 'offered' | undefined {
  const { layout, scope, selections } = request;
  if (language.isText !== 'prose' || (layout.items ?? 'auto') !== 'auto' || !scope) return undefined;
  const [span] = estimateRegion(lines, {
    ...request,
    scope: scope === 'eachList' ? 'paragraph' : 'file',
    layout: {},
  }).spans;
  const children = span ? countChildren(lines, span, selections[0][0]) : 0;
  // Blank lines between bullets do not end their list.
  const isLoneBullet =
    scope === 'eachList' && span && span.end === span.start + 1 && BULLETED.test(lines.at(span.start));
  if (children === 0 && !isLoneBullet) return undefined;
  // In a picker's list, one indented line may be a slip too, and then a duplicate of another.
  return scope === 'eachList' || (scope === 'picked' && children > 1) ? 'read' : 'offered';
}
