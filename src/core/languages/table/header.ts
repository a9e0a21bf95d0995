import { writtenDateReader } from '../../keys/types/date/forms';
import { isAmount, isPlaceholder } from '../../keys/types/number';
import { commonest } from '../../text/cells';

export interface Top {
  /** How many leading rows stay. */
  keptRows: number;
  /** The last of them names the columns. */
  hasHeader: boolean;
}

function isNumberOrDate(cell: string): boolean {
  if (cell.length > 60) return false;
  if (isAmount(cell) || /^[-+]?\.?\d[\d.,'’]*(?:e[-+]?\d+)?$/i.test(cell)) return true;
  const date = writtenDateReader('en')(cell);
  return date !== undefined && (date.end - date.start) * 3 >= cell.length * 2;
}

/** Finds the titles and the header in a table's first rows. `wantedNames` are the fields that the keys ask for. */
export function findTop(rows: string[][], wantedNames: string[]): Top {
  const filled = rows.map((cells) => cells.filter(Boolean).length);
  const typical = commonest(filled.filter((count) => count > 1)).value;
  const typed = rows.map((cells) => cells.map(isNumberOrDate));

  /** Whether the column has numbers or dates below this row; undefined if it is empty there. */
  const isTypedBelow = (row: number, column: number): boolean | undefined => {
    const below = typed.filter((_, other) => other > row && rows[other][column]);
    return below.length === 0 ? undefined : below.filter((cells) => cells[column]).length * 2 >= below.length;
  };
  const differences = (row: number): number =>
    rows[row].filter(
      (cell, column) => cell && !isPlaceholder(cell) && isTypedBelow(row, column) === !typed[row][column],
    ).length;
  const standsForNumber = (row: number): boolean =>
    rows[row].some((cell, column) => isPlaceholder(cell) && isTypedBelow(row, column));
  const isData = (row: number): boolean =>
    (typed[row].includes(true) || standsForNumber(row)) && differences(row) === 0;
  const isClearHeader = (row: number): boolean => !typed[row].includes(true) && differences(row) > 0;

  const firstFull = filled.findIndex((count) => count >= typical);
  if (firstFull < 0) return { keptRows: 0, hasHeader: false };
  const isWanted = (cell: string): boolean =>
    wantedNames.some((name) => name.trim().toLowerCase() === cell.toLowerCase());
  const named = rows.slice(0, firstFull + 1).findLastIndex((cells) => cells.some(isWanted));
  if (named >= 0) return { keptRows: named + 1, hasHeader: true };
  if (isClearHeader(firstFull)) return { keptRows: firstFull + 1, hasHeader: true };

  // Rows with a gap or two are no titles: they are sparse data, or a header that leaves a column unnamed.
  let first = firstFull;
  while (first > 0 && filled[first - 1] > 1 && isData(first - 1)) first--;
  const above = first - 1;
  if (above >= 0 && filled[above] > 1 && filled[above] * 2 > typical && !typed[above].includes(true)) {
    return { keptRows: first, hasHeader: true };
  }
  return isData(first) ? { keptRows: first, hasHeader: false } : { keptRows: first + 1, hasHeader: true };
}
