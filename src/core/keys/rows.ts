// A table's row as one key: its trimmed cells, compared one by one.
import { cellsOf, type Dialect } from '../util/cells';
import { forEachTie, MISSING } from './order/ranks';
import type { Ranker } from './types/valueType';

const BETWEEN_CELLS = '\u001f';

export function joinCells(row: string, dialect: Dialect): string {
  const cells = cellsOf(row, dialect).map((cell) => cell.text);
  while (cells.at(-1) === '') cells.pop();
  return cells.join(BETWEEN_CELLS);
}

/** Ranks joined rows by their first cell, and only the rows that tie by the next. An empty cell goes last. */
export function cellByCell(rank: Ranker): Ranker {
  return (rows) => {
    const ranks = Int32Array.from(rows, (row) => (row === undefined ? MISSING : 0));
    const offsets = new Int32Array(rows.length);
    const nextCell = (index: number): string | undefined => {
      const [row, start] = [rows[index] as string, offsets[index]];
      const found = row.indexOf(BETWEEN_CELLS, start);
      offsets[index] = (found < 0 ? row.length : found) + 1;
      return row.slice(start, offsets[index] - 1) || undefined;
    };

    const pending: number[][] = [];
    forEachTie(ranks, (tied) => pending.push(tied));
    for (let tied = pending.pop(); tied; tied = pending.pop()) {
      const members = tied;
      if (members.every((index) => offsets[index] > (rows[index] as string).length)) continue;
      const cells = members.map(nextCell);
      const filled = cells.reduce((count, cell) => count + Number(cell !== undefined), 0);
      const within = rank(cells).map((cellRank) => (cellRank === MISSING ? filled : cellRank));
      members.forEach((index, at) => (ranks[index] += within[at]));
      forEachTie(within, (still) => pending.push(still.map((at) => members[at])));
    }
    return ranks;
  };
}
