import type { Table } from '../../lists/siblings';
import { isTotal, skipPadding, type Cell } from '../../util/cells';
import { indentOf } from '../../util/lines';
import type { Span } from '../../util/span';

function markdownCells(text: string): Cell[] {
  const cells: Cell[] = [];
  const last = text.trimEnd().length;
  let start = skipPadding(text, 0, '|');
  if (text[start] === '|') start++;
  for (let at = start; start < last; at++) {
    if (at < last && (text[at] !== '|' || text[at - 1] === '\\')) continue;
    cells.push({ start, end: at, text: text.slice(start, at).replaceAll('\\|', '|').trim() });
    start = at + 1;
  }
  return cells;
}

function withCell(row: string, cell: string): string {
  const indent = indentOf(row);
  const body = row.slice(indent.length);
  return indent + (body.startsWith('|') ? `| ${cell} ` : `${cell} | `) + body;
}

export function markdownTable(lines: string[], { start, end }: Span, findsFooter: boolean): Table {
  const dialect = { delimiter: '|', split: markdownCells };
  const hasTotal = findsFooter && end - start > 3 && isTotal(lines[end - 1], dialect);
  return {
    dialect,
    footer: hasTotal ? end - 1 : undefined,
    top: start,
    headerLines: { start, end: start + 2 },
    rows: { start: start + 2, end: end - Number(hasTotal) },
    withCell,
    headerWith: (name) => [withCell(lines[start], name), withCell(lines[start + 1], '---')],
    rowOf: (cells, isHeader) =>
      (isHeader ? [cells, cells.map(() => '---')] : [cells]).map(
        (row) => `${indentOf(lines[start])}| ${row.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`,
      ),
  };
}
