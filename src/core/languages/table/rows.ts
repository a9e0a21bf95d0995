// Where the rows of a CSV or TSV file start and end, and what separates their cells.
import { Slots, textOf } from '../../lists/slots';
import { RAW_LINES, Refusal } from '../../util/refusal';
import { cellsOf, closingQuote, commonest, DELIMITERS, isEmptyRow, skipPadding } from '../../util/cells';
import type { Span } from '../../util/span';

export const SAMPLE_ROWS = 200;

/** The line after the row that starts on `first`, or else the line of a quote that never closes. */
function rowEnd(lines: string[], first: number, delimiter: string): number | { openLine: number } {
  let line = first;
  for (let at = 0; lines[line].includes('"', at);) {
    at = skipPadding(lines[line], at, delimiter);
    if (lines[line][at] === '"') {
      const openLine = line;
      for (at = closingQuote(lines[line], at + 1); at < 0; at = closingQuote(lines[line], 0)) {
        if (++line === lines.length) return { openLine };
      }
      // A quote on a later line that is followed by text opens that line's own field.
      const after = skipPadding(lines[line], at + 1, delimiter);
      if (line > openLine && after < lines[line].length && !lines[line].startsWith(delimiter, after))
        return { openLine };
    }
    const next = lines[line].indexOf(delimiter, at);
    const quote = next < 0 ? -1 : lines[line].indexOf('"', next);
    if (quote < 0) break;
    // Fields without a quote need no look.
    at = lines[line].lastIndexOf(delimiter, quote) + delimiter.length;
  }
  return line + 1;
}

/** The first `most` rows with any text in these lines. `openLine` is where an unclosed quote stopped the reading. */
export function readRows(
  lines: string[],
  span: Span,
  delimiter: string,
  most = span.end - span.start,
): { rows: Slots; openLine?: number } {
  let openLine: number | undefined;
  const rows = Slots.build(most, (add) => {
    for (let line = span.start, count = 0; line < span.end && count < most;) {
      const end = rowEnd(lines, line, delimiter);
      if (typeof end !== 'number') {
        openLine = end.openLine;
        break;
      }
      if (end > line + 1 || !isEmptyRow(lines[line], delimiter)) {
        add(line, line, end);
        count++;
      }
      line = end;
    }
  });
  return { rows, openLine };
}

export function unclosedQuote(line: number): Refusal {
  return new Refusal(`The quote that opens on line ${line + 1} never closes. Close it.`, [RAW_LINES]);
}

/** The delimiter that the most rows have, and have equally often. Titles and ragged rows are outvoted. */
export function detectDelimiter(lines: string[], fallback: string, start: number): string {
  const scores = DELIMITERS.map((delimiter) => {
    const { rows } = readRows(lines, { start, end: lines.length }, delimiter, SAMPLE_ROWS);
    const widths = rows.map((row) => cellsOf(textOf(lines, row), { delimiter }).length).filter((width) => width > 1);
    return widths.length * 2 >= rows.length ? widths.length + commonest(widths).times : 0;
  });
  const best = Math.max(...scores);
  return best === 0 ? fallback : DELIMITERS[scores.indexOf(best)];
}
