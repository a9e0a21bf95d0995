// Heavy and hostile input gets a result or a quick refusal.
const many = (count, line) => Array.from({ length: count }, (_, index) => line(index));
const keywords = many(10_000, (index) => `key${index}x`);

export default [
  {
    name: 'a runaway pattern',
    command: 'keepMatching',
    args: { match: '^(a+)+$', mode: 'regex' },
    text: `${'a'.repeat(60)}!\nb\n`,
    refused: '\\(a\\+\\)\\+',
    withinMs: 7000,
    stallMs: 1000,
  },
  {
    name: 'the next command still works',
    command: 'sort',
    args: { by: { regex: '\\d+' } },
    text: 'a 2\nb 1',
    expect: 'b 1\na 2',
  },
  {
    name: 'a result too large',
    command: 'run',
    args: { steps: [{ op: 'combine', with: keywords }] },
    text: keywords.join('\n'),
    refused: '50',
    withinMs: 3000,
  },
  {
    name: 'nesting too deep',
    command: 'sort',
    args: { nested: true },
    fileName: 'a.json',
    text: `${'[\n'.repeat(20_000)}${']\n'.repeat(20_000)}`,
    refused: '1,?000',
    withinMs: 5000,
  },
  {
    name: 'ten thousand keywords',
    command: 'keepMatching',
    args: { match: keywords },
    text: many(100_000, (index) => (index === 7 ? 'has key9999x here' : `line key${index} of text`)).join('\n'),
    expect: 'has key9999x here',
    withinMs: 5000,
  },
  {
    name: 'a ten-thousand-entry template',
    command: 'sortByTemplate',
    args: { by: { template: keywords } },
    text: many(100_000, (index) => `a key${9999 - (index % 10_000)}x`).join('\n'),
    expect: many(100_000, (index) => `a key${Math.floor(index / 10)}x`).join('\n'),
    withinMs: 5000,
  },
  {
    name: 'fifty thousand copies numbered',
    command: 'run',
    args: { steps: [{ op: 'numberDuplicates' }] },
    text: many(50_000, () => 'a').join('\n'),
    expect: many(50_000, (index) => (index ? `a_${index}` : 'a')).join('\n'),
    withinMs: 5000,
  },
  {
    name: 'very long lines',
    command: 'sortBySuffix',
    args: { by: { suffix: 1 } },
    text: `${'\u00e9 '.repeat(1_000_000)}b\n${' '.repeat(1_000_000)}a`,
    expect: `${' '.repeat(1_000_000)}a\n${'\u00e9 '.repeat(1_000_000)}b`,
    withinMs: 5000,
  },
];
