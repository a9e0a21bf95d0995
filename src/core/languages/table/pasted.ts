import type { Request } from '../../lists/language';
import type { ItemReader, Siblings } from '../../lists/siblings';
import { textOf } from '../../lists/slots';
import type { ScannedText } from '../../scan/scannedText';
import { cellsOf } from '../../util/cells';
import { looksLikeMarker } from '../../util/markerLines';
import { unlessRefused } from '../../util/refusal';
import type { Span } from '../../util/span';
import { tableReader } from './reader';
import { SAMPLE_ROWS, readRows } from './rows';

// Cells that were copied from a spreadsheet into plain text.

const TAB = '\t';
const LEAST_ROWS = 3;
const MOST_TITLES = 3;

/** Judged by a sample. A few lines without tabs may stand above the rows, as titles. */
function isTable(lines: string[], span: Span): boolean {
  const opening = lines.slice(span.start, Math.min(span.end, span.start + SAMPLE_ROWS));
  if (!opening.some((text) => text.includes(TAB))) return false;
  const sample = readRows(lines, span, TAB, SAMPLE_ROWS).rows.map((row) => textOf(lines, row));
  const titles = sample.findIndex((row) => row.includes(TAB));
  const rows = sample.slice(titles);
  const widths = new Set(rows.map((row) => cellsOf(row, { delimiter: TAB }).length));
  // A first cell may be empty, but a tab with none after the text is an indentation.
  const isIndented = rows.every((row) => row[0] === TAB) || rows.some((row) => /^\t+[^\t]+$/.test(row));
  return titles <= MOST_TITLES && rows.length >= LEAST_ROWS && widths.size === 1 && !isIndented;
}

/** `plain`, but for lines that are a table. Where a table would refuse, they stay plain lines. */
export function withPastedCells({ lines }: ScannedText, request: Request, plain: ItemReader): ItemReader {
  const { header, wantedNames } = request;

  function rowsIn(body: Span): Siblings[] | undefined {
    const span = { start: header?.end === body.start ? header.start : body.start, end: body.end };
    if (!isTable(lines, span)) return undefined;
    // A marked region keeps the order of plain lines.
    if (lines.slice(Math.max(0, span.start - 1), span.end).some(looksLikeMarker)) return undefined;
    const lists = unlessRefused(() =>
      tableReader(lines, request, { delimiter: TAB, top: span.start, span }).lists(body, false),
    );
    // A name that these rows lack may be in a header above the selection.
    return wantedNames.length > 0 && lists?.at(0)?.heading === undefined ? undefined : lists;
  }

  return { ...plain, lists: (span, mayDescend) => rowsIn(span) ?? plain.lists(span, mayDescend) };
}
