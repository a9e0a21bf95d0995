// Where in the document the things stand that a run would remove.
import type { List } from '../lists/list';
import type { Copies, Removed } from './job';
import type { StepResult } from './stepTally';
import { firstIndex } from '../util/collections';
import { isBlank } from '../util/lines';
import type { Selection } from '../util/selection';

// More than a picker lets anyone scroll through.
const MOST_AROUND = 300;
// VS Code shows no more problems for one file.
const MOST_MARKED = 1000;

function rangeOfLines(lines: string[], first: number, last: number): Selection {
  return [first, Math.max(0, lines[first].search(/\S/)), last, lines[last].length];
}

function rangeOfItem(lines: string[], { texts, lineOf, columnOf }: List, index: number): Selection {
  const [first, own, column] = [lineOf(index), texts[index].split('\n'), columnOf?.(index)];
  const last = Math.min(first + own.length, lines.length) - 1;
  if (column === undefined) return rangeOfLines(lines, first, last);
  return [first, column, last, own[own.length - 1].length + (last === first ? column : 0)];
}

/** For each of these places at which a copy starts: the line that it repeats. */
function repeatedLines({ duplicates = [] }: StepResult, shown: Selection[]): Map<string, number> {
  const wanted = new Set(shown.map(([line]) => line));
  const repeated = new Map<string, number>();
  for (const { list, keptFor } of duplicates) {
    keptFor.forEach((kept, index) => {
      if (kept !== index && wanted.has(list.lineOf(index)))
        repeated.set([list.lineOf(index), list.columnOf?.(index)].join(), list.lineOf(kept));
    });
  }
  return repeated;
}

function around<Thing>(things: Thing[], line: number, lineOf: (thing: Thing) => number): Thing[] {
  const next = firstIndex(things.length, (at) => lineOf(things[at]) >= line);
  return things.slice(Math.max(0, next - MOST_AROUND), next + MOST_AROUND);
}

/** The lines that no line of the result comes from. So the comment that goes with an item is among them. */
function linesGone(lines: string[], { state: { document } }: StepResult): number[] {
  const isLeft = new Uint8Array(lines.length);
  for (let line = 0; line < document.lines.length; line++) isLeft[document.origins?.[line] ?? line] = 1;
  const gone: number[] = [];
  for (let line = 0; line < lines.length; line++) if (!isLeft[line] && !isBlank(lines[line])) gone.push(line);
  return gone;
}

/** What the steps remove from these lines, or where that is much, the part around the line `inView`. */
export function removedBy(lines: string[], results: StepResult[], inView: number): Removed[] {
  if (!results.some(({ dropped }) => dropped?.().next().value)) return [];
  const [first] = results;
  const sharesLines = first.lists.at(0)?.columnOf !== undefined;
  const ranges = sharesLines
    ? around([...(first.dropped?.() ?? [])], inView, ([list, index]) => list.lineOf(index)).map(([list, index]) =>
        rangeOfItem(lines, list, index),
      )
    : around(linesGone(lines, results[results.length - 1]), inView, Number).map((line) =>
        rangeOfLines(lines, line, line),
      );
  // Only the first step sees the lines where the document has them.
  const repeated = repeatedLines(first, ranges);
  return ranges.map((range) => ({
    range,
    repeats: repeated.get([range[0], sharesLines ? range[1] : undefined].join()),
  }));
}

/** The duplicates that these steps found, and left where they were. */
export function copiesIn(lines: string[], results: StepResult[]): Copies {
  const found: [line: number, list: List, index: number, kept: number][] = [];
  let count = 0;
  for (const { list, keptFor } of results.flatMap(({ duplicates = [] }) => duplicates)) {
    const before = count;
    keptFor.forEach((kept, index) => {
      if (kept !== index && ++count - before <= MOST_MARKED) found.push([list.lineOf(index), list, index, kept]);
    });
  }
  const first = found.sort(([line], [other]) => line - other).slice(0, MOST_MARKED);
  return {
    count,
    first: first.map(([, list, index, kept]) => ({
      range: rangeOfItem(lines, list, index),
      original: rangeOfItem(lines, list, kept),
    })),
  };
}
