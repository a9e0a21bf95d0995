// What each step does to a plain list of texts, written the obvious way.
import { seededRandom } from '../../src/core/steps/shuffle.ts';

export const byCodePoint = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b));
export const naturally = new Intl.Collator('en', { numeric: true }).compare;

function shuffled(items, seed) {
  const [random, result] = [seededRandom(seed), [...items]];
  for (let last = items.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [result[last], result[other]] = [result[other], result[last]];
  }
  return result;
}

const hasA = (text) => /a/i.test(text);

/** Each step with its model, which takes the items and a function for an item's text. */
export const REORDERING = [
  [{ op: 'sort', by: { as: 'codepoint' } }, (items, text) => items.toSorted((a, b) => byCodePoint(text(a), text(b)))],
  [{ op: 'reverse' }, (items) => items.toReversed()],
  [{ op: 'shuffle', seed: 3 }, (items) => shuffled(items, 3)],
  [
    { op: 'move', match: 'a', to: 'last' },
    (items, text) => [...items.filter((item) => !hasA(text(item))), ...items.filter((item) => hasA(text(item)))],
  ],
];

/** A move is not among them: it takes its lines out of their paragraphs. */
export const KEEPING_BLANKS = REORDERING.filter(([{ op }]) => op !== 'move');

const distinct = (lines) => [...new Set(lines)];
const prefixOf = (line) => (line.includes(' - ') ? line.split(' - ')[0] : undefined);

function grouped(lines) {
  const groups = [];
  for (const line of lines) {
    if (prefixOf(line) && prefixOf(line) === prefixOf(groups.at(-1)?.[0] ?? '')) groups.at(-1).push(line);
    else groups.push([line]);
  }
  return groups.flatMap((group, at) => {
    const gap = at > 0 && (group.length > 1 || groups[at - 1].length > 1) ? [''] : [];
    return [
      ...gap,
      ...(group.length > 1 ? [prefixOf(group[0]), ...group.map((line) => `- ${line.split(' - ')[1]}`)] : group),
    ];
  });
}

function numbered(lines) {
  return lines.map((line, at) => {
    const copies = lines.slice(0, at).filter((other) => other === line).length;
    return copies > 0 ? `${line}_${copies}` : line;
  });
}

/** Steps on lines that are words, or two words around " - ". */
export const ON_LINES = [
  ...REORDERING.map(([step, model]) => [step, (lines) => model(lines, (line) => line)]),
  [{ op: 'sort' }, (lines) => lines.toSorted(naturally)],
  [
    { op: 'sort', by: { suffix: 1 }, descending: true },
    (lines) => lines.toSorted((a, b) => naturally(b.at(-1), a.at(-1))),
  ],
  [{ op: 'dedupe' }, distinct],
  [{ op: 'dedupe', keep: 'last' }, (lines) => distinct(lines.toReversed()).reverse()],
  [
    { op: 'count' },
    (lines) => distinct(lines).map((line) => `${lines.filter((other) => other === line).length} ${line}`),
  ],
  [{ op: 'group', by: { prefix: ' - ' } }, grouped],
  [{ op: 'numberDuplicates' }, numbered],
  [{ op: 'filter', match: 'a', remove: true }, (lines) => lines.filter((line) => !hasA(line))],
  [{ op: 'take', count: -3 }, (lines) => lines.slice(-3)],
  [{ op: 'join', size: 2 }, (lines) => lines.flatMap((_, at) => (at % 2 ? [] : lines.slice(at, at + 2).join(' ')))],
  [
    { op: 'compare', with: ['a', 'z'], keep: 'different' },
    (lines) => [...lines.filter((line) => line !== 'a'), ...['a', 'z'].filter((line) => !lines.includes(line))],
  ],
  [{ op: 'combine', with: ['1', '2'] }, (lines) => lines.flatMap((line) => [`${line} 1`, `${line} 2`])],
];

/** The lines with the non-blank ones at `positions` in the model's order. */
export function rearranged(lines, model, positions = [...lines.keys()]) {
  const filled = positions.filter((at) => lines[at].trim());
  const ordered = model(
    filled.map((at) => lines[at]),
    (line) => line,
  );
  return lines.map((line, at) => (filled.includes(at) ? ordered[filled.indexOf(at)] : line));
}
