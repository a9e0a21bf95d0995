// The benchmark's jobs: seeded input, the command, and what one would otherwise use.
const LEVELS = ['DEBUG', 'INFO', 'WARN', 'ERROR'];
const LATIN = 'abcdefghijklmnopqrstuvwxyz';

/** The letters of the words, and the share of lines that have an accent. */
const ALPHABETS = {
  ASCII: { letters: LATIN },
  '1% accents': { letters: LATIN, accented: 'àéïöü', share: 0.01 },
  accents: { letters: LATIN, accented: 'àéïöü', share: 1 },
  Cyrillic: { letters: 'абвгдеёжзийклмнопрстуфхцчшщъыьэюя' },
  Greek: { letters: 'αβγδεζηθικλμνξοπρστυφχψω', accented: 'άέήίόύώς', share: 1 },
};

const { compare } = new Intl.Collator('en', { numeric: true });
const path = ({ word, below }) => `src/${word(3)}/${word(3)}-${below(1000)}.ts`;
const stamped = ({ word, below }) =>
  `${new Date(1.6e12 + below(1e8) * 1000).toISOString().replace('.000', '')} ${word(6)}`;
/** A name, an address and a link. The last two repeat together, and every fourth link has a query. */
function contact({ word, below, count }) {
  const id = below(count / 2);
  return `${word(6)} <user${id}@host${id % 97}.org> https://host${id % 97}.org/page/${id}${id % 4 ? '' : '?utm_source=x'}`;
}
const two = (number) => String(number).padStart(2, '0');

function byKey(keyOf, order) {
  return (lines) =>
    lines
      .map((line) => [keyOf(line), line])
      .sort(([a], [b]) => order(a, b))
      .map(([, line]) => line);
}

const subtract = (a, b) => a - b;
const firstWord = (line) => line.slice(0, line.indexOf(' '));

export const JOBS = {
  natural: {
    line: path,
    step: { op: 'sort' },
    obvious: (lines) => lines.sort(compare),
    gnu: ['-V'],
    alphabets: Object.keys(ALPHABETS),
  },
  suffix: {
    line: ({ word }) => `${word(6)} ${word(6)} ${word(6)}`,
    step: { op: 'sort', by: { suffix: ' ' } },
    obvious: byKey((line) => line.slice(line.lastIndexOf(' ')), compare),
    gnu: ['-k3'],
  },
  template: {
    line: ({ word, below }) => `${word(6)} ${LEVELS[below(4)]} ${word(9)}`,
    step: { op: 'sort', by: { template: 'logLevels' } },
    obvious: byKey((line) => -LEVELS.findIndex((level) => line.includes(level)), subtract),
  },
  number: {
    line: ({ word, below }) => `${word(10)} ${below(1e6) - 1e5}.${two(below(100))}`,
    step: { op: 'sort', by: { as: 'number' } },
    obvious: byKey((line) => parseFloat(/-?[\d.]+/.exec(line)[0]), subtract),
    gnu: ['-k2n'],
  },
  date: {
    line: stamped,
    step: { op: 'sort', by: { as: 'date' } },
    obvious: byKey((line) => Date.parse(firstWord(line)), subtract),
    gnu: ['-k1,1'],
  },
  'CSV column': {
    type: 'csv',
    header: 'name,price,city',
    line: ({ word, below }) => `${word(8)},${below(1e4)}.${two(below(100))},${word(6)}`,
    step: { op: 'sort', by: { field: 'price', as: 'number' } },
    obvious: byKey((line) => Number(line.split(',')[1]) || 0, subtract),
    gnu: ['-t,', '-k2,2n'],
  },
  'dedupe by key': {
    line: ({ word, below, count }) => `id${below(count / 2)} ${word(14)}`,
    step: { op: 'dedupe', by: { prefix: ' ' } },
    obvious(lines) {
      const seen = new Set();
      return lines.filter((line) => seen.size < seen.add(firstWord(line)).size);
    },
    gnu: ['-u', '-k1,1'],
  },
  'dedupe by field': { line: contact, step: { op: 'dedupe', by: { field: 2 } } },
  'dedupe by email': { line: contact, step: { op: 'dedupe', by: { as: 'email' } } },
  'dedupe by url': { line: contact, step: { op: 'dedupe', by: { as: 'url' } } },
  dedupe: {
    line: ({ below, count }) => `id${below(count / 2)}`,
    step: { op: 'dedupe' },
    obvious: (lines) => [...new Set(lines)],
    gnu: ['-u'],
  },
  group: {
    line: ({ word, index }) => `topic${index >> 2} - ${word(10)}`,
    step: { op: 'group' },
    obvious: (lines) =>
      lines.flatMap((line, at) => {
        const [title, member] = [firstWord(line), line.slice(line.indexOf('-'))];
        return at > 0 && firstWord(lines[at - 1]) === title ? [member] : ['', title, member];
      }),
  },
  move: {
    line: path,
    step: { op: 'move', match: 'ab' },
    obvious: (lines) =>
      lines.filter((line) => line.includes('ab')).concat(lines.filter((line) => !line.includes('ab'))),
  },
};

const SORT = { op: 'sort' };

/** An item of these has `size` lines on average. */
const STRUCTURED = {
  'Markdown list': { type: 'md', line: (made) => `- ${path(made)}`, step: SORT },
  YAML: {
    type: 'yaml',
    line: ({ word, below, index }) =>
      `${word(8)}${below(1000)}:${index % 4 ? ` ${word(8)}` : `\n  ${word(6)}: ${below(1e6)}`}`,
    size: 1.25,
    step: SORT,
  },
  TypeScript: { type: 'ts', header: 'const all = [', footer: '];', line: (made) => `  '${path(made)}',`, step: SORT },
  'log with traces': {
    type: 'log',
    line: (made) => stamped(made) + (made.index % 12 ? '' : `\n    at ${path(made)}`.repeat(3)),
    size: 1.25,
    step: { op: 'sort', by: { as: 'date' } },
  },
};

const FEW = 100;

/** Lists that are nearly as they should be. `disturb` is given the lines, which are in order and all differ. */
export const NEARLY_DONE = {
  '100 out of place': {
    step: SORT,
    disturb(lines, below) {
      for (let count = 0; count < FEW; count++)
        lines.splice(below(lines.length), 0, ...lines.splice(below(lines.length), 1));
    },
  },
  '100 duplicates': {
    step: { op: 'dedupe' },
    disturb(lines, below) {
      for (let count = 0; count < FEW; count++) lines.splice(below(lines.length), 0, lines[below(lines.length)]);
    },
  },
};

/** Plain lists for a plain sort. How long their lines are, and how soon they differ, decides who is faster. */
export const SHAPES = {
  paths: {
    line: ({ word, below }) => `src/${word(3 + below(6))}/${word(3 + below(6))}-${below(10_000)}.ts`,
    step: SORT,
  },
  words: { line: ({ word, below }) => word(3 + below(8)), step: SORT },
  'log lines': { line: (made) => `${stamped(made)} ${LEVELS[made.below(4)]} ${made.word(9)}`, step: SORT },
};

export const ALL_JOBS = { ...JOBS, ...STRUCTURED, ...NEARLY_DONE, ...SHAPES };

/** The lines, with every fourth a copy of an earlier one. */
export function withCopies(text) {
  const lines = text.trimEnd().split('\n');
  return `${lines.map((line, at) => (at % 4 === 3 ? lines[2147483647 % at] : line)).join('\n')}\n`;
}

/** In `sourceFile`: the cursor, and the list's first line with the number of lines below its last. */
export const AT_CURSOR = { cursor: [10_003, 4], list: [10_001, 10_001] };

/** Ten items in the middle of 20,000 lines of code. Every main job has something to do to them. */
export function sourceFile() {
  const functions = (from) =>
    Array.from({ length: 2000 }, (_, at) => [
      `export function step${from + at}(value: number): string {`,
      '  const next = { value, scale: 2 };',
      '  return `${next.value} units`;',
      '}',
      '',
    ]).flat();
  const items = 'tree form table menu cart label page link card list'
    .split(' ')
    .map((word, at) => `  '${['web', 'app', 'lib'][at >> 2]} - ${LEVELS[(3 * at) % 4]} ${word}',`);
  return [...functions(0), 'const notes = [', ...items, '];', ...functions(2000)].join('\n');
}

export function inputOf(name, count, alphabet = 'ASCII') {
  let state = 1;
  const below = (limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  // Numbers of one width are in order for every tool.
  const inOrder = ({ word, index }) => `src/${String(index).padStart(7, '0')}/${word(6)}.ts`;
  const { line = inOrder, header, footer, size = 1, disturb } = ALL_JOBS[name];
  const { letters, accented, share = 0 } = ALPHABETS[alphabet];
  const lines = Array.from({ length: count / size }, (_, index) => {
    const hasAccents = below(1000) < share * 1000;
    const word = (length) => {
      const own = Array.from({ length }, () => letters[below(letters.length)]);
      if (hasAccents) own[below(length)] = accented[below(accented.length)];
      return own.join('');
    };
    return line({ word, below, index, count });
  });
  disturb?.(lines, below);
  return `${[header, lines.join('\n'), footer].filter(Boolean).join('\n')}\n`;
}
