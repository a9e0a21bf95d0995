// The benchmark's jobs: seeded input, the command, and what one would otherwise use.
const LEVELS = ['DEBUG', 'INFO', 'WARN', 'ERROR'];
const ACCENTED = 'àéïöü';

/** The share of lines that have accents. */
export const ALPHABETS = { ASCII: 0, '1% accents': 0.01, accents: 1 };

const { compare } = new Intl.Collator('en', { numeric: true });
const path = ({ word, below }) => `src/${word(3)}/${word(3)}-${below(1000)}.ts`;
const stamped = ({ word, below }) =>
  `${new Date(1.6e12 + below(1e8) * 1000).toISOString().replace('.000', '')} ${word(6)}`;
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
  natural: { line: path, step: { op: 'sort' }, obvious: (lines) => lines.sort(compare), gnu: ['-V'] },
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
  log: {
    type: 'log',
    line: stamped,
    step: { op: 'sort', by: { as: 'date' } },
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
  group: { line: ({ word, index }) => `topic${index >> 2} - ${word(10)}`, step: { op: 'group' } },
  move: {
    line: path,
    step: { op: 'move', match: 'ab' },
    obvious: (lines) =>
      lines.filter((line) => line.includes('ab')).concat(lines.filter((line) => !line.includes('ab'))),
  },
};

export function inputOf(name, count, alphabet) {
  let state = 1;
  const below = (limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  const { line, header } = JOBS[name];
  const lines = Array.from({ length: count }, (_, index) => {
    const hasAccents = below(1000) < ALPHABETS[alphabet] * 1000;
    const word = (length) => {
      const letters = Array.from({ length }, () => String.fromCharCode(97 + below(26)));
      if (hasAccents) letters[below(length)] = ACCENTED[below(ACCENTED.length)];
      return letters.join('');
    };
    return line({ word, below, index, count });
  });
  return `${header ? `${header}\n` : ''}${lines.join('\n')}\n`;
}
