import { saying, sortMarked } from '../notation.mjs';

const keepSortedRegion = (options, body) =>
  `# keep-sorted start${options && ` ${options}`}\n${body.replaceAll(' | ', '\n')}\n# keep-sorted end\n`;
const keepSortedRow = (name, options, body, expect) =>
  sortMarked(
    name,
    'a.txt',
    keepSortedRegion(options, body),
    typeof expect === 'string' ? keepSortedRegion(options, expect) : expect,
  );

export default [
  keepSortedRow('by bytes, without duplicates', '', 'b | a9 | B | a10 | b | 😀 | ｚ', 'B | a10 | a9 | b | ｚ | 😀'),
  keepSortedRow(
    'comments stick, and indented lines follow',
    '',
    '# Why | b |   more | a | # Last',
    'a | # Why | b |   more | # Last',
  ),
  keepSortedRow('blank lines gather at the top, and the last ones stay', '', 'b |  | a | ', ' | a | b | '),
  keepSortedRow('a missing last comma moves', '', 'b, | c, | a', 'a, | b, | c'),
  keepSortedRow('case=no', 'case=no', 'B | a | b', 'a | B | b'),
  keepSortedRow(
    'numeric, descending',
    'numeric=yes order=desc',
    'v9 | v010 | v | v99999999999999999999',
    'v99999999999999999999 | v010 | v9 | v',
  ),
  keepSortedRow('remove_duplicates=no', 'remove_duplicates=no', 'b | a | b', 'a | b | b'),
  keepSortedRow('group=no', 'group=no', 'b |   c | a', 'a | b |   c'),
  keepSortedRow('sticky_comments=no', 'sticky_comments=no', 'b | # c | a', '# c | a | b'),
  keepSortedRow(
    'sticky and group prefixes',
    'sticky_prefixes=@ group_prefixes=and',
    '@x | c | and a | b',
    'b | @x | c | and a',
  ),
  keepSortedRow('prefix_order', 'prefix_order=z,,a', 'a1 | m | z1 | b', 'z1 | b | m | a1'),
  keepSortedRow(
    'ignore_prefixes, as YAML',
    'ignore_prefixes=[let, "the old"]',
    'let c | the old b | a',
    'a | the old b | let c',
  ),
  keepSortedRow('block=yes', 'block=yes', 'b = [ | "]", | ] | a = { # } | }', 'a = { # } | } | b = [ | "]", | ]'),
  keepSortedRow('newline_separated', 'newline_separated=2', 'b |  | a | c', 'a |  |  | b |  |  | c'),
  keepSortedRow('skip_lines', 'skip_lines=-1,1', 'z | c | b | a', 'z | b | c | a'),
  keepSortedRow('by_regex, with what does not match last', 'by_regex=(?P<n>\\d)', 'x | a2 | b1', 'b1 | a2 | x'),
  keepSortedRow('by_regex, with a template', "by_regex=['(\\w)-(\\w)': '${2}$1']", 'a-z | b-y', 'b-y | a-z'),
  keepSortedRow('group_start_regex', 'group_start_regex=^case', 'case b | x | case a | y', 'case a | y | case b | x'),
  keepSortedRow('group_end_regex', 'group_end_regex=;$', 'b | x; | a | y;', 'a | y; | b | x;'),
  sortMarked(
    'an inner region goes first, and moves whole',
    'a.txt',
    keepSortedRegion('', `z | ${keepSortedRegion('', 'y | x')}a`),
    keepSortedRegion('', `a | ${keepSortedRegion('', 'x | y')}z`),
  ),
  sortMarked(
    'asked to, it takes markers in a string',
    'a.py',
    `s = """\n${keepSortedRegion('', 'b | a')}"""`,
    `s = """\n${keepSortedRegion('', 'a | b')}"""`,
  ),
  saying(
    /Unknown option "numerc".*"numeric"/,
    keepSortedRow('an unknown option is ignored', 'numerc=yes', '9 | 10', '10 | 9'),
  ),
  saying(/by_regex is ignored/, keepSortedRow('a bad pattern is ignored', 'by_regex=(', 'b | a', 'a | b')),
  saying(
    /group_prefixes is ignored/,
    keepSortedRow('an option that conflicts with another is ignored', 'group=no group_prefixes=a', 'b | a', 'a | b'),
  ),
  keepSortedRow('more lines to skip than there are', 'skip_lines=3', 'b | a', /skip_lines/),
  keepSortedRow('a gap too large to write', 'newline_separated=999999999', 'b | a', /50 MB/),
  sortMarked(
    'an unpaired marker stops all of them',
    'a.txt',
    `${keepSortedRegion('', 'b | a')}# keep-sorted end`,
    /Line 5: .*no "keep-sorted start"/,
  ),
];
