// The default order, and the types that read any text.
import { sortRow } from './notation.mjs';

export default [
  {
    name: 'read backwards',
    command: 'sortBySuffix',
    args: { by: { as: 'reversed' } },
    text: 'sing\nwalked\nring\ntalked',
    expect: 'talked\nwalked\nring\nsing',
  },
  {
    name: 'natural order',
    command: 'sort',
    text: '20170822_10\n20170821_10\n20170822_2\n20170821_3',
    expect: '20170821_3\n20170821_10\n20170822_2\n20170822_10',
  },
  {
    name: 'case, accents and indentation',
    command: 'sort',
    text: 'zinc\n  Fer\n\u00e9tain\nargent',
    expect: 'argent\n\u00e9tain\n  Fer\nzinc',
  },
  {
    name: 'a name precedes the names that extend it',
    command: 'sort',
    text: 'gap-wide: 8\ngap: 2\nuse "map-grid"\nuse "map"\na.b.c=1\na.b=2',
    expect: 'a.b=2\na.b.c=1\ngap: 2\ngap-wide: 8\nuse "map"\nuse "map-grid"',
  },
  {
    name: 'locale',
    command: 'sort',
    settings: { locale: 'sv' },
    text: '\u00e5r\nzon\nand',
    expect: 'and\nzon\n\u00e5r',
  },
  { name: 'descending', command: 'sortDescending', text: 'a2\na10\nb\n', expect: 'b\na10\na2\n' },
  { name: 'blank lines stay', command: 'sort', text: 'd\nc\n\nb\na\n\n', expect: 'a\nb\n\nc\nd\n\n', selected: [''] },
  { name: 'Windows line endings', command: 'sort', text: 'b\r\nc\r\na\r\n', expect: 'a\r\nb\r\nc\r\n' },
  { name: 'already sorted', command: 'sort', text: 'a\nb\n' },
  { name: 'an empty file', command: 'sort', text: '' },
  sortRow(
    'length, then name',
    [{ as: 'length' }, {}],
    'heron | owl | emu | \u{1F468}\u200d\u{1F469}\u200d\u{1F467}',
    '\u{1F468}\u200d\u{1F469}\u200d\u{1F467} | emu | owl | heron',
  ),
  sortRow('word count', { as: 'words' }, 'a b c | longest | d e', 'longest | d e | a b c'),
  sortRow(
    'code points',
    { as: 'codepoint' },
    'ant | \u{1F600} | Zoo | \uFF21 |  z',
    ' z | Zoo | ant | \uFF21 | \u{1F600}',
  ),
  sortRow('plain text order', { as: 'text' }, 'a2 | a10 | B', 'a10 | a2 | B'),
  sortRow(
    'quotes ignored',
    { ignorePunctuation: true },
    '\u201cChain free\u201d deal | Advance | #Zip | Access | Broker',
    'Access | Advance | Broker | \u201cChain free\u201d deal | #Zip',
  ),
  sortRow(
    'prefixes ignored',
    { ignorePrefixes: ['The ', '#'] },
    '# lime | The Mango | kiwi | Nut',
    'kiwi | # lime | The Mango | Nut',
  ),
];
