import assert from 'node:assert/strict';
import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import { parseTree } from 'jsonc-parser';
import { isCollection, parseDocument, stringify, visit } from 'yaml';
import { JUDGES, unordered } from './judges.mjs';
import { KEEPING_BLANKS, rearranged, REORDERING } from './models.mjs';
import { after, FILE_NAMES, play } from './support.mjs';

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
const reordering = fc.constantFrom(...REORDERING);
const choices = fc.tuple(fc.nat(), fc.nat(), fc.nat());

const lineAt = (text, offset) => text.slice(0, offset).split('\n').length - 1;
const contents = (text) =>
  text
    .split('\n')
    .map((line) => line.replace(/^[\s-]*|,$/g, ''))
    .sort();

/** Some neighbouring members of one of the families. Each is a [start, end] in the text. */
function someSiblings(families, [family, first, length]) {
  const members = families[family % families.length];
  const from = first % members.length;
  return members.slice(from, from + 1 + (length % (members.length - from)));
}

const selectionOf = (text, members) => [[lineAt(text, members[0][0]), 0, lineAt(text, members.at(-1)[1] - 1) + 1, 0]];

/** The text with its members in the model's order, and all between them as it was. */
function reordered(text, members, model, textOf = (member) => text.slice(...member)) {
  const ordered = model(members, textOf);
  const parts = members.map(([start], at) => text.slice(members[at - 1]?.[1] ?? 0, start) + text.slice(...ordered[at]));
  return parts.join('') + text.slice(members.at(-1)[1]);
}

/** Each member also holds its own members. */
function jsonMembers(node) {
  return (node.children ?? []).map((child) => [
    child.offset,
    child.offset + child.length,
    jsonMembers(child.type === 'property' ? child.children[1] : child),
  ]);
}

const jsonFamilies = (members) =>
  members.length > 0 ? [members, ...members.flatMap((member) => jsonFamilies(member[2]))] : [];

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

/** The data with the entries of each of its mappings changed. */
function withEntries(data, change) {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map((element) => withEntries(element, change));
  return Object.fromEntries(change(Object.entries(data)).map(([name, member]) => [name, withEntries(member, change)]));
}

describe('reordering keeps the data', () => {
  it('of JSON, for any selection of whole siblings', () => {
    fc.assert(
      fc.property(document, fc.constantFrom(2, '\t'), reordering, choices, (data, indent, [step, model], chosen) => {
        const text = `${JSON.stringify(data, undefined, indent)}\n`;
        const top = jsonMembers(parseTree(text));
        const some = someSiblings(jsonFamilies(top), chosen);
        // One block alone stands for its children.
        const meant = some.length === 1 && some[0][2].length > 0 ? some[0][2] : some;
        for (const [select, members] of [
          [undefined, top],
          [selectionOf(text, some), meant],
        ]) {
          const result = after(step, text, { fileName: 'a.json', select });
          assert.equal(unordered(JSON.parse(result)), unordered(data));
          assert.equal(result, reordered(text, members, model));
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
      fc.property(document, style, reordering, choices, (data, options, [step, model], chosen) => {
        const text = stringify(data, { ...options, aliasDuplicateObjects: false });
        // The library can write flow scalars that it cannot read.
        fc.pre(parseDocument(text).errors.length === 0);
        const expected = unordered(JUDGES.yaml(text));
        for (const select of [undefined, selectionOf(text, someSiblings(yamlFamilies(text), chosen))]) {
          const result = after(step, text, { fileName: 'a.yaml', select });
          assert.equal(unordered(JUDGES.yaml(result)), expected);
          assert.deepEqual(contents(result), contents(text));
        }
        // Blank lines after a member stay, unless they are part of its text.
        if (options.collectionStyle === 'flow' || text.includes('\n\n')) return;
        const starts = yamlFamilies(text)[0].map(([start]) => text.lastIndexOf('\n', start - 1) + 1);
        const members = starts.map((start, at) => [start, (starts[at + 1] ?? text.length) - 1]);
        const isExplicit = /^\? /m.test(text);
        if (!isExplicit) assert.equal(after(step, text, { fileName: 'a.yaml' }), reordered(text, members, model));
      }),
    );
  });

  it('of JSON and YAML at every depth, with arrays as they were', () => {
    fc.assert(
      fc.property(value, fc.constantFrom('json', 'yaml'), (inner, type) => {
        // Keys of one length, so that their order is plain.
        const renamed = withEntries({ z: inner, a: 1 }, (entries) =>
          entries.map(([, member], at) => [`k${'cadb'[at]}`, member]),
        );
        const sorted = withEntries(renamed, (entries) => entries.sort(([a], [b]) => a.localeCompare(b)));
        const write = (data) =>
          type === 'json' ? JSON.stringify(data, undefined, 2) : stringify(data, { aliasDuplicateObjects: false });
        const result = after({ op: 'sort' }, write(renamed), { fileName: `a.${type}`, layout: { nested: true } });
        assert.equal(JSON.stringify(JUDGES[type](result)), JSON.stringify(JUDGES[type](write(sorted))));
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
        (cells, delimiter, [step, model], chosen) => {
          const write = ([text, isQuoted]) =>
            isQuoted || /[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
          const rows = cells.map((pair, at) => [write(pair[0]), at, write(pair[1])].join(delimiter));
          const text = `${[['name', 'id', 'note'].join(delimiter), ...rows].join('\n')}\n`;
          const read = (whole) => parseCsv(whole, { delimiter, raw: true }).map(({ raw }) => raw);
          const starts = rows.map((row) => text.indexOf(`\n${row}\n`) + 1);
          const all = rows.map((row, at) => [starts[at], starts[at] + row.length]);
          const some = someSiblings([all], chosen);
          for (const [select, members] of [
            [undefined, all],
            [selectionOf(text, some), some],
          ]) {
            const result = after(step, text, { fileName: 'a.csv', select });
            assert.deepEqual(read(result).sort(), read(text).sort());
            assert.equal(result, reordered(text, members, model));
          }
        },
      ),
    );
  });
});

describe('arbitrary text', () => {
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

  it('is reordered as raw lines on request, whatever the file', () => {
    fc.assert(
      fc.property(
        fc.array(token, { maxLength: 60, size: 'max' }),
        fc.constantFrom(...FILE_NAMES),
        fc.constantFrom(...KEEPING_BLANKS),
        (tokens, fileName, [step, model]) => {
          const text = tokens.join('');
          const result = after(step, text, { fileName, layout: { items: 'lines' } });
          assert.equal(result, rearranged(text.split('\n'), model).join('\n'));
        },
      ),
    );
  });

  it('is reordered or refused, and no character is lost or invented', () => {
    let changed = 0;
    fc.assert(
      fc.property(
        fc.array(token, { maxLength: 60, size: 'max' }),
        fc.constantFrom(...FILE_NAMES),
        run,
        fc.array(
          fc.oneof(
            fc.tuple(position, position),
            position.map((at) => [at, at]),
          ),
          { minLength: 1, maxLength: 3 },
        ),
        (tokens, fileName, example, ranges) => {
          const text = tokens.join('');
          const lines = text.split('\n');
          const select = ranges.map((range) =>
            range.flatMap(([row, column]) => [row % lines.length, column % (lines[row % lines.length].length + 1)]),
          );
          const characters = (whole) => [...whole.replace(/[ \t]/g, '')].sort().join('');
          for (const selections of [undefined, select]) {
            const result = play({ ...example, text, fileName, select: selections });
            assert.equal(characters(result.text), characters(text));
            assert.equal(/^(Sorted|Reversed)/.test(result.message), result.changed, result.message);
            changed += Number(result.changed);
          }
        },
      ),
      { numRuns: fc.readConfigureGlobal().numRuns * 10 },
    );
    assert.ok(changed > fc.readConfigureGlobal().numRuns, `only ${changed} runs changed anything`);
  });
});
