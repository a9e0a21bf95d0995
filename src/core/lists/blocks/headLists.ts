// A list in a block's head, whose last line opens the body: `Named,` above `Aged {`.
import { blanked } from '../../util/masked';
import { Inside } from '../../scan/outline';
import type { Slot } from '../slots';
import type { Code, Range } from './code';
import type { Regrouping, Separator } from './grammar';
import { punctuate } from './separators';

// ` {`, ` {}` or ` { id: 1 }` after a name, and not after the `=` or `:` of a value.
const BODY = /(?<=[\w)\]>}*\x01])(?<![=-]>) +\{ *\}?$/;

function bodyColumn(code: Code, line: number): number {
  const shape = blanked(code.masked({ start: line, end: line + 1 }));
  return shape.length > 400 || /\s=\s/.test(shape) ? -1 : shape.search(BODY);
}

/** Whether the line is indented under a head, and not inside brackets of its list's own. */
function isUnderHead(code: Code, line: number): boolean {
  let above = code.previous(line);
  while (above >= 0 && code.indent(above) === code.indent(line) && code.lastCharacter(above) === ',')
    above = code.previous(above);
  const { parent } = code.outline;
  const isUnder = above >= 0 && code.indent(above) < code.indent(line) && parent[above] === parent[line];
  return isUnder && code.rules.listInHead?.test(code.head(above)) === true;
}

/** The range's lines as items, if they are such a list or its start. `isBare`: it needs no head above it, as selectors do not. */
export function headListIn(code: Code, range: Range, isBare = false): Slot[] | undefined {
  const slots: Slot[] = [];
  if (!isBare && !isUnderHead(code, range.start)) return undefined;
  for (let line = range.start; line < range.end; line++) {
    const isLevel = code.outline.inside(line) === Inside.Code && code.indent(line) === code.indent(range.start);
    if (!isLevel || !code.hasCode(line) || code.outline.back[line] !== line) return undefined;
    slots.push({ top: line, start: line, end: line + 1 });
    const isListed = code.lastCharacter(line) === ',' && code.closure(line) === line;
    const isLast = line === range.end - 1;
    if (isLast && bodyColumn(code, line) >= 0)
      return slots.length > 1 && (!isBare || code.closure(line) > line) ? slots : undefined;
    if (!isListed && !(isBare && isLast && code.closure(line) === line)) return undefined;
  }
  return isBare && slots.length > 1 ? slots : undefined;
}

/** What opens the body stays with the last position. */
export const beforeBody: Separator = (code, slots) => {
  const { start, end } = slots[slots.length - 1];
  const isInHead = (): boolean => code.closure(start) >= end || isUnderHead(code, slots[0].start);
  if (
    slots.length < 2 ||
    code.closing({ start, end }) ||
    end - start > 1 ||
    code.ending(slots[0]) !== ',' ||
    bodyColumn(code, start) < 0 ||
    !isInHead()
  )
    return undefined;
  const body = code.text({ start, end }).slice(bodyColumn(code, start));
  return punctuate(code, slots, (own) => (own.endsWith(',') ? ',' : body), ',');
};

/** Read as a block, the last of such a list would take the body along. */
export const withoutBody: Regrouping = (code, slots) => {
  const last = slots[slots.length - 1];
  const opensBody = slots.length > 1 && code.ending(slots[0]) === ',' && bodyColumn(code, last.start) >= 0;
  return opensBody && isUnderHead(code, slots[0].start)
    ? [[...slots.slice(0, -1), { ...last, end: last.start + 1 }]]
    : undefined;
};
