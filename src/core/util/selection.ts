/** Anchor line and column, then active line and column, from 0. */
export type Selection = [number, number, number, number];

/** A line and a column, from 0. */
export type Position = [line: number, column: number];

export function startOf([line, column]: Selection): Position {
  return [line, column];
}

export function endOf([, , line, column]: Selection): Position {
  return [line, column];
}

export function comparePositions(a: Position, b: Position): number {
  return a[0] - b[0] || a[1] - b[1];
}

/** From the start of the first of these ranges to the end of the last. */
export function rangeOver(ranges: Selection[]): Selection {
  return [...startOf(ranges[0]), ...endOf(ranges[ranges.length - 1])];
}

export function forward(selection: Selection): Selection {
  const [anchorLine, anchorColumn, line, column] = selection;
  return (anchorLine - line || anchorColumn - column) <= 0 ? selection : [line, column, anchorLine, anchorColumn];
}

export function isEmpty([startLine, startColumn, endLine, endColumn]: Selection): boolean {
  return startLine === endLine && startColumn === endColumn;
}

export function spansLines([first, , last]: Selection): boolean {
  return first !== last;
}

/** `range` must be forward. */
export function liesWithin(selection: Selection, range: Selection): boolean {
  const [line, column, lastLine, lastColumn] = forward(selection);
  return (line - range[0] || column - range[1]) >= 0 && (lastLine - range[2] || lastColumn - range[3]) <= 0;
}
