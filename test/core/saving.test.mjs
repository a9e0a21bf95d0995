import assert from 'node:assert/strict';
import fc from 'fast-check';
import { runTask } from './support.mjs';

/** For each kind of list: its file, the lines above and below it, its comment, and an item. */
const LISTS = {
  'a Python list': ['a.py', 'X = [', ']', '    #', (name) => `    "${name}",`],
  'a Python mapping': ['a.py', 'X = {', '}', '    #', (name) => `    "${name}": f(1, 2),`],
  'an object': ['a.ts', 'const x = {', '};', '  //', (name) => `  ${name}: { id: "x" },`],
  imports: ['a.ts', '', 'run();', '//', (name) => `import { ${name} } from "./${name}";`],
  'statements without semicolons': ['a.js', '', 'run()', '//', (name) => `const ${name} = base.size + 1`],
  fields: ['A.java', 'class A {', '}', '  //', (name) => `  int ${name} = 1;`],
  'Go rows': ['a.go', 'var t = []row{', '}', '\t//', (name) => `\t{"${name}", 1},`],
  'JSON with comments': ['a.jsonc', '{', '}', '  //', (name) => `  "${name}": [1],`],
  YAML: ['a.yaml', 'k:', 'z: 1', '  #', (name) => `  ${name}: "x"`],
  declarations: ['a.css', 'p {', '}', '  /*', (name) => `  --${name}: 1px;`],
  packages: ['Dockerfile', 'RUN add \\', '  && true', '  #', (name) => `  ${name} \\`],
  settings: ['a.env', '', '', '#', (name) => `${name}=1`],
  'plain text': ['a.txt', '', '', '#', (name) => `${name} - note`],
  bullets: ['a.md', '', '', '<!--', (name) => `- ${name}`],
};
const CLOSERS = { '/*': ' */', '<!--': ' -->' };
const MARKERS = ['lineup:start', 'lineup:start {"steps":[{"op":"dedupe"},{"op":"sort"}]}', 'keep-sorted start'];

function textOf([, above, below, comment], start, body) {
  const marker = (words) => `${comment} ${words}${CLOSERS[comment.trim()] ?? ''}`;
  return [above, marker(start), ...body, marker(start.replace(/start.*/, 'end')), below, ''].join('\n');
}

const names = fc.shuffledSubarray(['ash', 'box', 'elm', 'fir', 'oak', 'yew'], { minLength: 4 });
const cases = [fc.constantFrom(...Object.values(LISTS)), fc.constantFrom(...MARKERS), names, fc.nat(), fc.nat()];
const many = { numRuns: 5 * fc.readConfigureGlobal().numRuns };

describe('a save', () => {
  it('leaves a keep-sorted region alone if its pattern cannot be read', () => {
    const text = '# keep-sorted start by_regex=\\C\nb\na\n# keep-sorted end\n';
    assert.equal(runTask('save', 'a.txt', text).text, text);
    assert.match(runTask('check', 'a.txt', text).problems.at(-1).message, /cannot read the pattern/);
  });

  it('leaves a region as it is, wherever a conflict touches it', () =>
    fc.assert(
      fc.property(...cases, fc.nat(), (list, start, chosen, ...numbers) => {
        const lines = textOf(list, start, chosen.map(list[4])).split('\n');
        const [first, middle, last] = numbers.map((number) => number % lines.length).sort((a, b) => a - b);
        fc.pre(first < lines.length - 2 && last > 1);
        lines.splice(last, 0, '>>>>>>> topic');
        lines.splice(middle, 0, '=======');
        lines.splice(first, 0, '<<<<<<< HEAD');
        const text = lines.join('\n');
        assert.equal(runTask('save', list[0], text).text, text);
        assert.match(
          runTask('check', list[0], text)
            .problems.map(({ message }) => message)
            .join('\n'),
          /^.*conflict.*$/,
        );
      }),
      many,
    ));

  it('leaves a region with a half-typed line as it is, or sorts each line on its own', () => {
    const counts = { left: 0, sorted: 0 };
    // The last place in a list may have another ending than the others.
    const withoutEnding = (line) => line.replace(/\s*[,;\\]?$/, '');
    fc.assert(
      fc.property(...cases, (list, start, chosen, place, length) => {
        const body = chosen.map(list[4]);
        const at = place % body.length;
        const indent = body[at].search(/\S/);
        body[at] = body[at].slice(0, indent + 1 + (length % (body[at].length - indent - 1)));
        const text = textOf(list, start, body);
        const saved = runTask('save', list[0], text).text;
        counts[saved === text ? 'left' : 'sorted']++;
        if (saved === text) return;
        const [before, after] = [text, saved].map((each) => each.split('\n').map(withoutEnding));
        assert.deepEqual(after.toSorted(), before.toSorted());
        const whole = chosen
          .filter((_, index) => index !== at)
          .sort()
          .map(list[4])
          .map(withoutEnding);
        assert.deepEqual(
          after.filter((line) => whole.includes(line)),
          whole,
        );
      }),
      many,
    );
    assert.ok(counts.left > 50 && counts.sorted > 50, JSON.stringify(counts));
  });

  it('mends each of those lists when it is whole', () => {
    for (const list of Object.values(LISTS)) {
      for (const start of MARKERS) {
        const [text, sorted] = [
          ['oak', 'ash', 'elm'],
          ['ash', 'elm', 'oak'],
        ].map((all) => textOf(list, start, all.map(list[4])));
        assert.equal(runTask('save', list[0], text).text, sorted);
      }
    }
  });
});

describe('a warning', () => {
  const warningsOf = (fileName, text) =>
    runTask('check', fileName, text)
      .problems.map(({ line, message, region }) => `${line} ${message} ${region ?? 'no fix'}`)
      .join('\n');
  const region = (body, options = '') => `# lineup:start ${options}\n${body}\n# lineup:end\n`;
  const object = (body, options) => `x = {\n${region(body, options)}}\n`;
  const TOLD = {
    'a missing comma': ['a.py', object('"a": 1,\n"c": 1\n"b": 1,'), /^3 .*comma.*no fix$/],
    'a missing comma that leads': ['a.sql', 'SELECT\n-- lineup:start\na\n, c\nd\n, b\n-- lineup:end', /^4 .*comma/],
    'a missing backslash': ['Dockerfile', `RUN add \\\n${region('  c \\\n  b\n  a \\')}  && true`, /^3 .*backslash/],
    'a missing value': ['a.py', object('"c":\n"b": 1,\n"a": 1,'), /^2 .*value/],
    'a missing bracket': ['a.py', region('c = f(1,\nb = 2\na = 3'), /^1 .*closing bracket/],
    'an empty value that would move': ['a.env', region('A=1\nZ=\nB=2'), /^2 .*value/],
    'a line inside an item, where those are sorted': [
      'a.py',
      object('"a": {\n  "z": 1\n  "y": 1,\n},', '{"nested":true}'),
      /^3 .*comma/,
    ],
    'a key that keep-sorted would swap': [
      'a.yaml',
      '# keep-sorted start\nport: 9\nport: 1\n# keep-sorted end',
      /^2 Line 2 has the same key.*no fix$/,
    ],
    'one conflict in two regions': ['a.txt', region(region('<<<<<<< a\nb\n=======\nc\n>>>>>>> b')), /^2 .*conflict.*$/],
    'a conflict about a marker': [
      'a.txt',
      `<<<<<<< a\n# lineup:start\n=======\n# lineup:start {}\n>>>>>>> b\nb\na\n# lineup:end`,
      /^3 .*conflict.*$/,
    ],
  };
  for (const [fault, [fileName, text, pattern]] of Object.entries(TOLD))
    it(`is on the line of ${fault}`, () => assert.match(warningsOf(fileName, text), pattern));

  const slashed = (text) => text.replaceAll('# ', '// ');
  const WHOLE = {
    'an empty value that stays': ['a.env', region('A=1\nB=\nC=2\nE=1\nD=1')],
    'a last item without a comma': ['a.py', object('"b": 1,\n"a": 1')],
    'a sequence under its key': ['a.yaml', region('c: 1\nb:\n- x\na: 1')],
    'an arm with a block': ['a.rs', slashed(`match x {\n${region('C => 1,\nB => { f() }\nA => 2,')}}`)],
    'an annotation': ['A.java', slashed(`enum A {\n${region('C,\n@Deprecated\nB,\nA,')}}`)],
    'a wrapped item': ['a.js', slashed(`x = [\n${region('c,\nb\n  .f(),\na,')}];`)],
    padding: ['a.env', region('C=1\nB=YQ==\nA=1')],
    'a comma in a note': ['a.txt', region('well,\nc\nb')],
  };
  for (const [shape, [fileName, text]] of Object.entries(WHOLE))
    it(`takes ${shape} for no fault`, () => assert.match(warningsOf(fileName, text), /^\d Out of order.* \d$/));
});
