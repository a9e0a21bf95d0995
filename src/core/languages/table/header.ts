import { writtenDateReader } from '../../keys/types/date/forms';
import { isAmount, isPlaceholder } from '../../keys/types/number';
import { cellsOf, commonest, type Dialect } from '../../util/cells';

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

/** How many lines at the top open with `#`, with the blank ones among them. If all do, they are data. */
export function commentCount(lines: string[]): number {
  const first = lines.findIndex((line) => !/^(?:#|\s*$)/.test(line));
  return first > 0 && !lines.slice(first, first + 20).some((line) => line[0] === '#') ? first : 0;
}

/** The count less a last comment that names the columns, such as `#id,name`. */
export function withoutHeader(lines: string[], comments: number, dialect: Dialect): number {
  if (comments === 0) return 0;
  const [last, next] = [comments - 1, comments].map((line) => cellsOf(lines[line], dialect).map(({ text }) => text));
  const isHeader = last.length === next.length && (/^#\S|^#$/.test(last[0]) || next.some(isNumberOrDate));
  return isHeader ? comments - 1 : comments;
}

const isYear = (cell: string): boolean => /^(?:19|20)\d\d$/.test(cell);
const isPeriod = (cell: string): boolean =>
  isYear(cell) || (isNumberOrDate(cell) && !isAmount(cell) && /[-/a-z]|\..*\./i.test(cell) && !/\de/i.test(cell));

/** Whether a row has years or dates, and nothing else typed, over columns of amounts. */
function namesPeriods(row: string[], below: string[][]): boolean {
  const columns = row.flatMap((cell, column) => (isNumberOrDate(cell) ? [column] : []));
  const values = columns
    .flatMap((column) => below.map((cells) => cells[column]))
    .filter((cell) => cell && !isPlaceholder(cell));
  const amounts = values.filter((cell) => isNumberOrDate(cell) && !isPeriod(cell));
  // One year alone may be an amount like the others.
  const isTelling = columns.length > 1 || !isYear(row[columns[0]]) || amounts.every((cell) => /[.,%]/.test(cell));
  const years = columns.map((column) => Number(row[column])).filter((year) => year > 0);
  const areInOrder = [1, -1].some((sign) => years.every((year, at) => at === 0 || sign * (year - years[at - 1]) > 0));
  return (
    columns.length > 0 &&
    columns.every((column) => isPeriod(row[column])) &&
    isTelling &&
    areInOrder &&
    amounts.length > values.length * 0.7
  );
}

const USUAL_NAME =
  /^(?:(?:first|last|full|user) ?name|name|id|e-?mail|url|title|description|status|category|type|city|country)$/i;
const isAddress = (cell: string): boolean => /^(?:https?:\/\/\S+|[^\s@]+@[^\s@]+)$/.test(cell);

/** Whether a row of words shows that it names the columns: half of them are usual names, or one stands above addresses. */
function namesColumns([first, ...below]: string[][]): boolean {
  const isAboveAddresses = (cell: string, column: number): boolean =>
    cell !== '' && !isAddress(cell) && !isPlaceholder(cell) && below.every((cells) => isAddress(cells[column] ?? ''));
  return first.filter((cell) => USUAL_NAME.test(cell)).length * 2 >= first.length || first.some(isAboveAddresses);
}

/**
 * Finds the titles and the header in a table's first rows. `wantedNames` are the fields that the keys ask for. A first row of
 * words is a header unless `needsEvidence`.
 */
export function findTop(rows: string[][], wantedNames: string[], needsEvidence: boolean): Top {
  const filled = rows.map((cells) => cells.filter(Boolean).length);
  const typical = commonest(filled.filter((count) => count > 1)).value;
  // `4.0K` above `512` is no word, and so no evidence.
  const typed = rows.map((cells) => cells.map((cell) => isNumberOrDate(cell) || (needsEvidence && /^\d/.test(cell))));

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
  // The corner above the rows' names may be empty.
  const periods = [firstFull - 1, firstFull].find(
    (row) => filled[row] >= typical - 1 && namesPeriods(rows[row], rows.slice(row + 1)),
  );
  if (periods !== undefined && (periods === firstFull || !isClearHeader(firstFull)))
    return { keptRows: periods + 1, hasHeader: true };
  if (isClearHeader(firstFull)) return { keptRows: firstFull + 1, hasHeader: true };
  if (needsEvidence) {
    // The corner may be empty here too.
    const named = [firstFull - 1, firstFull].find(
      (row) => filled[row] > 1 && filled[row] >= typical - 1 && (isClearHeader(row) || namesColumns(rows.slice(row))),
    );
    return { keptRows: (named ?? -1) + 1, hasHeader: named !== undefined };
  }

  // Rows with a gap or two are no titles: they are sparse data, or a header that leaves a column unnamed.
  let first = firstFull;
  while (first > 0 && filled[first - 1] > 1 && isData(first - 1)) first--;
  const above = first - 1;
  if (above >= 0 && filled[above] > 1 && filled[above] * 2 > typical && !typed[above].includes(true)) {
    return { keptRows: first, hasHeader: true };
  }
  return isData(first) ? { keptRows: first, hasHeader: false } : { keptRows: first + 1, hasHeader: true };
}

// `(kg)`, `%`, `m/s`, `degrees_north`
const UNIT = /^(?:[([].*[)\]]|[\p{L}\p{Sc}%°][\p{L}\p{Sc}\d%°²³_/*·^ .:-]{0,19})$/u;

/** Whether the first of these rows gives the units of the others: a word above each column of numbers, and no name beside them. */
export function opensWithUnits([first = [], ...below]: string[][]): boolean {
  const isTyped = first.map((_, column) => {
    const cells = below.map((row) => row[column]).filter((cell) => cell && !isPlaceholder(cell));
    return cells.length > 0 && cells.every(isNumberOrDate);
  });
  const isUnit = (cell: string): boolean => UNIT.test(cell) && !isPlaceholder(cell);
  const isBare = (cell: string): boolean => /^(?:|-|[([].*[)\]]|units?)$/i.test(cell);
  const units = first.filter((cell, column) => isTyped[column] && isUnit(cell));
  return (
    below.length > 1 &&
    units.length > 0 &&
    first.every((cell, column) => isBare(cell) || (isTyped[column] && isUnit(cell)))
  );
}
