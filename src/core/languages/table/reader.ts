import type { Request } from '../../lists/language';
import type { ItemReader, Siblings, Table } from '../../lists/siblings';
import { textOf } from '../../lists/slots';
import { firstIndex } from '../../util/collections';
import { cellsOf, isEmptyRow, isTotal } from '../../util/cells';
import type { Span } from '../../util/span';
import { counted } from '../../util/wording';
import { findTop, opensWithUnits } from './header';
import { readRows, SAMPLE_ROWS, unclosedQuote } from './rows';

function quoted(cell: string, delimiter: string): string {
  return cell.includes(delimiter) || /["\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** Where a table stands, and how it is written. */
export interface TableSource {
  /** The format of its file. Cells that were pasted into other text have none. */
  name?: string;
  delimiter: string;
  /** The first line that may be a title. */
  top: number;
  /** The lines that may be rows. */
  span: Span;
}

export function tableReader(lines: string[], options: Request, source: TableSource): ItemReader {
  const { name, delimiter, top } = source;
  const dialect = { delimiter };
  const isPasted = name === undefined;
  const { rows, openLine } = readRows(lines, source.span, delimiter);

  const { header } = options;
  const sample = rows
    .slice(0, SAMPLE_ROWS)
    .map((row) => cellsOf(textOf(lines, row), dialect, SAMPLE_ROWS).map((cell) => cell.text));
  // A header that the user names further down leaves the file's own to be detected.
  const isNamed = header !== undefined && rows.length > 0 && header.start <= rows.start(0);
  const namedRows = isNamed ? firstIndex(rows.length, (index) => rows.start(index) >= header.end) : 0;
  const { keptRows, hasHeader } = isNamed
    ? { keptRows: namedRows, hasHeader: namedRows > 0 }
    : findTop(sample, options.wantedNames, isPasted);
  const hasUnits = hasHeader && !isNamed && opensWithUnits(sample.slice(keptRows));
  const last = rows.length > keptRows + 1 ? rows.at(rows.length - 1) : undefined;
  const hasTotal =
    last && !options.isFooterGiven && last.end - last.start === 1 && isTotal(lines[last.start], dialect, isPasted);
  const body = rows.slice(keptRows + Number(hasUnits), rows.length - Number(hasTotal ?? 0));
  const headerRows = hasHeader ? rows.slice(keptRows - 1, keptRows + Number(hasUnits)).toArray() : [];
  const headerLines = hasHeader
    ? { start: headerRows[0].start, end: headerRows[headerRows.length - 1].end }
    : undefined;
  const withCell = (row: string, cell: string): string => cell + delimiter + row;
  const table: Table = {
    dialect,
    top: 0,
    footer: hasTotal ? last.start : undefined,
    withCell,
    headerWith: (column) =>
      headerRows.flatMap((row, at) => withCell(textOf(lines, row), at === 0 ? column : '').split('\n')),
    rowOf: (cells) =>
      cells
        .map((cell) => quoted(cell, delimiter))
        .join(delimiter)
        .split('\n'),
    headerLines,
    rows:
      body.length > 0
        ? { start: body.start(0), end: body.end(body.length - 1) }
        : { start: lines.length, end: lines.length },
  };

  const firstRow = (headerLines ?? table.rows).start;
  const titles = isNamed ? 0 : lines.slice(top, firstRow).filter((line) => !isEmptyRow(line, delimiter)).length;
  const assumption =
    titles > 0 ? `${counted(titles, 'title line')} kept` : hasUnits ? 'the row of units kept' : undefined;

  function lists(span: Span): Siblings[] {
    if (openLine !== undefined && openLine < span.end) throw unclosedQuote(openLine);
    // A row that the selection cuts stays.
    const first = body.indexAt(span.start);
    const slots = body.slice(body.start(first) < span.start ? first + 1 : first, body.indexAt(span.end));
    const heading = headerLines && textOf(lines, headerRows[0]);
    return slots.length === 0 ? [] : [{ slots, noun: 'row', table, assumption, heading, strictFormat: name }];
  }

  return {
    lists,
    listAt: () => ({ spans: [{ start: 0, end: Math.max(table.rows.end, (table.footer ?? 0) + 1) }] }),
    kindAt: () => 'code',
    mayHoldInlineList: () => false,
    itemAt(line): Span {
      const index = rows.indexAt(line);
      return index < rows.length && rows.start(index) <= line ? rows.at(index) : { start: line, end: line + 1 };
    },
    tableAt(): Table {
      if (openLine !== undefined) throw unclosedQuote(openLine);
      return table;
    },
  };
}
