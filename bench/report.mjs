export const ROUNDS = Number(process.env.LINEUP_ROUNDS ?? 5);

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function ratio(part, whole) {
  return part && whole ? (part / whole).toFixed(2) : '';
}

/** Prints rows of one shape as a Markdown table. */
export function printTable(title, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const names = Object.keys(rows[0]);
  console.log(
    [
      '',
      title,
      '',
      line(names),
      `|${'---|'.repeat(names.length)}`,
      ...rows.map((row) => line(Object.values(row))),
    ].join('\n'),
  );
}
