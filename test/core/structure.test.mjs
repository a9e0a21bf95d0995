import assert from 'node:assert/strict';
import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import { parseTree } from 'jsonc-parser';
import { isCollection, parseDocument, stringify, visit } from 'yaml';
import { JUDGES, unordered } from './judges.mjs';
import { after, play } from './support.mjs';

const awkward = fc
  .array(fc.constantFrom(...'ab1 ,:#"\'[]{}-|>&*\\/\n', '//', '/*', ': ', '- ', 'long words '.repeat(5)), {
    maxLength: 5,
  })
  .map((parts) => parts.join(''));
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(awkward, fc.integer({ min: -9, max: 99 }), fc.constant(null)),
    tie('list'),
    tie('map'),
  ),
  list: fc.array(tie('value'), { maxLength: 4 }),
  map: fc.dictionary(awkward, tie('value'), { maxKeys: 4, noNullPrototype: true }),
}));
const document = fc.oneof(
  fc.array(value, { minLength: 2, maxLength: 5 }),
  fc.dictionary(awkward, value, { minKeys: 2, maxKeys: 5, noNullPrototype: true }),
);
const reordering = fc.constantFrom(
  { op: 'sort' },
  { op: 'reverse' },
  { op: 'shuffle', seed: 1 },
  { op: 'move', match: 'a' },
);
const choices = fc.tuple(fc.nat(), fc.nat(), fc.nat());

const lineAt = (text, offset) => text.slice(0, offset).split('\n').length - 1;
const contents = (text) =>
  text
    .split('\n')
    .map((line) => line.replace(/^[\s-]*|,$/g, ''))
    .sort();

/** Some neighbouring members of one of the families, each a [start, end] in the text, as a selection of whole lines. */
function selectSiblings(text, families, [family, first, length]) {
  const members = families[family % families.length];
  const from = first % members.length;
  const to = from + (length % (members.length - from));
  return [[lineAt(text, members[from][0]), 0, lineAt(text, members[to][1] - 1) + 1, 0]];
}

function jsonFamilies(node) {
  const own =
    node.type !== 'property' && node.children?.length
      ? [node.children.map((child) => [child.offset, child.offset + child.length])]
      : [];
  return [...own, ...(node.children ?? []).flatMap(jsonFamilies)];
}

function yamlFamilies(text) {
  const families = [];
  visit(parseDocument(text), (_, node) => {
    if (!isCollection(node) || node.items.length === 0) return;
    families.push(
      node.items.map((item) => [(item.key ?? item).range[0], (item.key ? (item.value ?? item.key) : item).range[1]]),
    );
  });
  return families;
}

describe('reordering keeps the data', () => {
  it('of JSON, for any selection of whole siblings', () => {
    fc.assert(
      fc.property(document, fc.constantFrom(2, '\t'), reordering, choices, (data, indent, step, chosen) => {
        const text = `${JSON.stringify(data, undefined, indent)}\n`;
        for (const select of [undefined, selectSiblings(text, jsonFamilies(parseTree(text)), chosen)]) {
          const result = after(step, text, { fileName: 'a.json', select });
          assert.equal(unordered(JSON.parse(result)), unordered(data));
          assert.deepEqual(contents(result), contents(text));
        }
      }),
    );
  });

  it('of YAML, for any selection of whole siblings', () => {
    const style = fc.record({
      indentSeq: fc.boolean(),
      indent: fc.constantFrom(2, 4),
      lineWidth: fc.constantFrom(30, 80),
      collectionStyle: fc.constantFrom('any', 'any', 'flow'),
    });
    fc.assert(
      fc.property(document, style, reordering, choices, (data, options, step, chosen) => {
        const text = stringify(data, { ...options, aliasDuplicateObjects: false });
        // The library can write flow scalars that it cannot read.
        fc.pre(parseDocument(text).errors.length === 0);
        const expected = unordered(JUDGES.yaml(text));
        for (const select of [undefined, selectSiblings(text, yamlFamilies(text), chosen)]) {
          const result = after(step, text, { fileName: 'a.yaml', select });
          assert.equal(unordered(JUDGES.yaml(result)), expected);
          assert.deepEqual(contents(result), contents(text));
        }
      }),
    );
  });

  it('of JSON and YAML at every depth, with arrays as they were', () => {
    fc.assert(
      fc.property(value, fc.constantFrom('json', 'yaml'), (inner, type) => {
        const data = { z: inner, a: 1 };
        const text =
          type === 'json' ? JSON.stringify(data, undefined, 2) : stringify(data, { aliasDuplicateObjects: false });
        const sort = (before) => after({ op: 'sort' }, before, { fileName: `a.${type}`, layout: { nested: true } });
        const result = sort(text);
        assert.equal(unordered(JUDGES[type](result), true), unordered(JUDGES[type](text), true));
        assert.equal(sort(result), result);
      }),
    );
  });

  it('of CSV, with the header first and each row byte for byte', () => {
    const cell = fc.tuple(awkward, fc.boolean());
    fc.assert(
      fc.property(
        fc.array(fc.tuple(cell, cell), { minLength: 1 }),
        fc.constantFrom(',', ';', '\t'),
        reordering,
        choices,
        (cells, delimiter, step, chosen) => {
          const write = ([text, isQuoted]) =>
            isQuoted || /[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
          const rows = cells.map((pair, at) => [write(pair[0]), at, write(pair[1])].join(delimiter));
          const text = `${[['name', 'id', 'note'].join(delimiter), ...rows].join('\n')}\n`;
          const read = (whole) => parseCsv(whole, { delimiter, raw: true }).map(({ raw }) => raw);
          const starts = rows.map((row) => text.indexOf(`\n${row}\n`) + 1);
          for (const select of [
            undefined,
            selectSiblings(text, [rows.map((row, at) => [starts[at], starts[at] + row.length])], chosen),
          ]) {
            const [header, ...body] = read(after(step, text, { fileName: 'a.csv', select }));
            assert.equal(header, read(text)[0]);
            assert.deepEqual(body.sort(), read(text).slice(1).sort());
          }
        },
      ),
    );
  });
});

describe('arbitrary text', () => {
  const TYPES = 'txt json yaml toml ini env js py c java cs go rs php css html xml sh sql md csv tsv'.split(' ');
  const token = fc.constantFrom(
    ...'ab1 ,;:#"\'`[](){}<>|-*@\\/=\t',
    '\n',
    '\n',
    '\n',
    '\n  ',
    '\n- ',
    '\n1. ',
    '//',
    '/*',
    '*/',
    '"""',
    '```',
    '<a>',
    '</a>',
    '<!--',
    '-->',
    '<<E',
    'E',
    '${',
    '---',
    'if ',
    'else',
    'fi',
  );
  const position = fc.tuple(fc.nat(), fc.nat());
  const run = fc.constantFrom(
    { command: 'sort' },
    { command: 'reverse' },
    { command: 'sort', args: { nested: true } },
    { command: 'reverse', args: { blankLines: 'sections' } },
    { command: 'sortWithinLine' },
    { command: 'sortByExample' },
  );

  it('is reordered or refused, and no character is lost or invented', () => {
    fc.assert(
      fc.property(
        fc.array(token, { maxLength: 60, size: 'max' }),
        fc.constantFrom(...TYPES),
        run,
        fc.array(
          fc.oneof(
            fc.tuple(position, position),
            position.map((at) => [at, at]),
          ),
          { minLength: 1, maxLength: 3 },
        ),
        (tokens, type, example, ranges) => {
          const text = tokens.join('');
          const lines = text.split('\n');
          const select = ranges.map((range) =>
            range.flatMap(([row, column]) => [row % lines.length, column % (lines[row % lines.length].length + 1)]),
          );
          const characters = (whole) => [...whole.replace(/[ \t]/g, '')].sort().join('');
          for (const selections of [undefined, select])
            assert.equal(
              characters(play({ ...example, text, fileName: `a.${type}`, select: selections }).text),
              characters(text),
            );
        },
      ),
      { numRuns: fc.readConfigureGlobal().numRuns * 10 },
    );
  });
});
