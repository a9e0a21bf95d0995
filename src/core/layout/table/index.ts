import type { Span } from '../../list';
import { cellsOf } from '../../text/cells';
import type { Language } from '../languages';
import { textOf, type Reader, type Run, type Slot, type Table } from '../run';
import { findTop } from './header';
import { detectDelimiter, readRows, SAMPLE_ROWS, unclosedQuote } from './rows';

export interface TableOptions {
  /** The lines that the user says are the header; detected if left out. */
  header?: Span;
  wantedNames: string[];
  /** The delimiter that a key names. */
  delimiter?: string;
}

export function tableReader(lines: string[], language: Language, options: TableOptions): Reader {
  const declared = /^\ufeff?"?sep=(.)"?[\s,;]*$/i.exec(lines[0])?.[1];
  const delimiter =
    options.delimiter ??
    declared ??
    (language.name === 'TSV' && lines.slice(0, SAMPLE_ROWS).some((line) => line.includes('\t'))
      ? '\t'
      : detectDelimiter(lines, ','));
  const dialect = { delimiter };
  const { rows, openLine } = readRows(lines, declared ? 1 : 0, delimiter, () => false);

  const { header } = options;
  const sample = rows
    .slice(0, SAMPLE_ROWS)
    .map((row) => cellsOf(textOf(lines, row), dialect, SAMPLE_ROWS).map((cell) => cell.text));
  // A header that the user names further down leaves the file's own to be detected.
  const isNamed = header !== undefined && header.start <= (rows[0]?.start ?? 0);
  const namedRows = isNamed ? rows.slice(0, header.end).filter((row) => row.start < header.end).length : 0;
  const { keptRows, hasHeader } = isNamed
    ? { keptRows: namedRows, hasHeader: namedRows > 0 }
    : findTop(sample, options.wantedNames);
  const body = rows.slice(keptRows);
  const headerLines = hasHeader ? rows[keptRows - 1] : undefined;
  const table: Table = {
    dialect,
    headerLines,
    rows: { start: body[0]?.start ?? lines.length, end: body.at(-1)?.end ?? lines.length },
  };

  /** The first row that ends after `line`. */
  function rowIndexAt(line: number): number {
    let low = 0;
    for (let high = body.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (body[middle].end <= line) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  function runs(span: Span): Run[] {
    if (openLine !== undefined && openLine < span.end) throw unclosedQuote(openLine);
    const slots: Slot[] = body
      .slice(rowIndexAt(span.start), rowIndexAt(span.end))
      .filter((row) => row.start >= span.start);
    const heading = headerLines && textOf(lines, headerLines);
    return slots.length === 0 ? [] : [{ slots, noun: 'row', table, heading, strictFormat: language.name }];
  }

  return {
    runs,
    itemAt(line): Span {
      const row = body.at(rowIndexAt(line));
      return row && row.start <= line ? row : { start: line, end: line + 1 };
    },
    tableAt(): Table {
      if (openLine !== undefined) throw unclosedQuote(openLine);
      return table;
    },
  };
}
