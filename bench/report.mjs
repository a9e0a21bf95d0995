export const ROUNDS = Number(process.env.LINEUP_ROUNDS ?? 5);

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The mean of the middle half. A small edit takes either 10 or 30 ms in VS Code, and a median would jump between the two. */
export function middleMean(values) {
  const cut = values.length >> 2;
  const middle = values.toSorted((a, b) => a - b).slice(cut, values.length - cut);
  return middle.reduce((sum, value) => sum + value) / middle.length;
}

/** The median time of the work, and the memory that its first round took. The process needs `--expose-gc`. */
export function timeAndMemory(work, rounds) {
  globalThis.gc();
  const before = process.memoryUsage.rss();
  let bytes;
  const times = Array.from({ length: rounds }, (_, round) => {
    const start = performance.now();
    work(round);
    const time = performance.now() - start;
    bytes ??= process.resourceUsage().maxRSS * 1024 - before;
    globalThis.gc();
    return time;
  });
  return { ms: median(times), bytes };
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
