// The code that leads up to a possible list.
import { pairsIn, skeleton } from '../../util/masked';
import type { Code } from '../blocks/code';
import type { Grammar } from '../blocks/grammar';
import type { Item, Framing } from './form';

const LONGEST_LEAD = 400;
const MOST_LINES = 40;

/** With its closed brackets emptied. Unlike a skeleton, it keeps what follows one that is still open. */
function emptied(masked: string): string {
  let [result, done] = ['', 0];
  for (const [open, close] of [...pairsIn(masked)].sort(([a], [b]) => a - b)) {
    if (open < done) continue;
    result += masked.slice(done, open + 1);
    done = close;
  }
  return (result + masked.slice(done)).replace(/\x01(?:[\x01\n]*\x01)?/g, '""');
}

function firstLineOfStatement(code: Code<Grammar>, line: number, column: number): number {
  const isWrapped = (at: number): boolean =>
    (code.rules.declarations?.wrappedHead.test(code.head(at)) ?? false) ||
    (code.indent(at) > code.indent(code.previous(at)) &&
      code.outline.parent[at] === code.outline.parent[code.previous(at)] &&
      /[,:]|extends|implements/.test(code.lastCharacter(code.previous(at))) &&
      code.rules.listInHead?.test(code.head(code.previous(at))) === true);
  const opensLine = column <= code.lines[line].search(/\S/);
  let first = code.outline.back[line];
  // A closer after the list belongs to something else.
  if (!/[)\]}>]/.test(code.lines[line].slice(0, column))) first = line;
  if (opensLine && code.previous(line) >= 0) first = code.outline.back[code.previous(line)];
  while (first > 0 && line - first < MOST_LINES && isWrapped(first))
    first = code.outline.back[code.previous(first)] ?? 0;
  return Math.max(first, 0);
}

function firstDecorator(code: Code, line: number): number {
  let first = line;
  for (let above = code.previous(first); above >= 0 && line - first < MOST_LINES; above = code.previous(first)) {
    const start = Math.max(0, code.outline.back[above]);
    if (code.decoratorEnd(start) !== above) break;
    first = start;
  }
  return first;
}

/** For the list that opens at this position. */
export function leadAt(code: Code<Grammar>, line: number, column: number): Pick<Framing, 'lead' | 'written'> {
  const first = firstLineOfStatement(code, line, column);
  const textFrom = (start: number, read: (at: number) => string): string => {
    // Of a long head, only its first and last lines lie outside its brackets.
    const above = line - start > MOST_LINES ? [start] : Array.from({ length: line - start }, (_, at) => start + at);
    const end = Math.min(column, code.lines[line].length);
    return [
      ...above.map((at) => read(at).slice(0, LONGEST_LEAD)),
      read(line).slice(Math.max(0, end - LONGEST_LEAD), end),
    ].join('\n');
  };
  const masked = textFrom(first, (at) => code.masked({ start: at, end: at + 1 }));
  const written = textFrom(firstDecorator(code, first), (at) => code.text({ start: at, end: at + 1 }));
  return {
    lead: emptied(masked).trimStart().replace(/\n\s*/g, '\n').slice(-LONGEST_LEAD),
    written: written.slice(-4 * LONGEST_LEAD),
  };
}

/** The lead from the last bracket that is still open: `class A ` of `run(class A `. */
export function innermostLead(lead: string): string {
  return lead.replace(/^[^]*(?:[([{](?![)\]}])|;)\s*/, '');
}

export const LONGEST_ITEM = 2000;

/** `text` and `masked` are its code, which may have its separator still. */
export function itemOf(text: string, masked: string): Item {
  const bare = (own: string): string =>
    own
      .slice(0, LONGEST_ITEM)
      .replace(/^[\s,]+/, '')
      .trimEnd()
      .replace(/[,;\\]$/, '')
      .trimEnd();
  const own = bare(masked);
  return { text: bare(text), masked: own, shape: skeleton(own).slice(0, LONGEST_LEAD) };
}
