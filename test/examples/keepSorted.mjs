// Regions between the markers of keep-sorted, which follow that tool's rules.
import { examplesOf, saying } from './notation.mjs';

const mend = examplesOf('sortMarked');
const region = (options, body) =>
  `# keep-sorted start${options && ` ${options}`}\n${body.replaceAll(' | ', '\n')}\n# keep-sorted end\n`;
const row = (name, options, body, expect) =>
  mend(name, 'a.txt', region(options, body), typeof expect === 'string' ? region(options, expect) : expect);

export default [
  row('by bytes, without duplicates', '', 'b | a9 | B | a10 | b | 😀 | ｚ', 'B | a10 | a9 | b | ｚ | 😀'),
  row(
    'comments stick, and indented lines follow',
    '',
    '# Why | b |   more | a | # Last',
    'a | # Why | b |   more | # Last',
  ),
  row('blank lines gather at the top, and the last ones stay', '', 'b |  | a | ', ' | a | b | '),
  row('a missing last comma moves', '', 'b, | c, | a', 'a, | b, | c'),
  row('case=no', 'case=no', 'B | a | b', 'a | B | b'),
  row(
    'numeric, descending',
    'numeric=yes order=desc',
    'v9 | v010 | v | v99999999999999999999',
    'v99999999999999999999 | v010 | v9 | v',
  ),
  row('remove_duplicates=no', 'remove_duplicates=no', 'b | a | b', 'a | b | b'),
  row('group=no', 'group=no', 'b |   c | a', 'a | b |   c'),
  row('sticky_comments=no', 'sticky_comments=no', 'b | # c | a', '# c | a | b'),
  row('sticky and group prefixes', 'sticky_prefixes=@ group_prefixes=and', '@x | c | and a | b', 'b | @x | c | and a'),
  row('prefix_order', 'prefix_order=z,,a', 'a1 | m | z1 | b', 'z1 | b | m | a1'),
  row('ignore_prefixes, as YAML', 'ignore_prefixes=[let, "the old"]', 'let c | the old b | a', 'a | the old b | let c'),
  row('block=yes', 'block=yes', 'b = [ | "]", | ] | a = { # } | }', 'a = { # } | } | b = [ | "]", | ]'),
  row('newline_separated', 'newline_separated=2', 'b |  | a | c', 'a |  |  | b |  |  | c'),
  row('skip_lines', 'skip_lines=-1,1', 'z | c | b | a', 'z | b | c | a'),
  row('by_regex, with what does not match last', 'by_regex=(?P<n>\\d)', 'x | a2 | b1', 'b1 | a2 | x'),
  row('by_regex, with a template', "by_regex=['(\\w)-(\\w)': '${2}$1']", 'a-z | b-y', 'b-y | a-z'),
  row('group_start_regex', 'group_start_regex=^case', 'case b | x | case a | y', 'case a | y | case b | x'),
  row('group_end_regex', 'group_end_regex=;$', 'b | x; | a | y;', 'a | y; | b | x;'),
  mend(
    'an inner region goes first, and moves whole',
    'a.txt',
    region('', `z | ${region('', 'y | x')}a`),
    region('', `a | ${region('', 'x | y')}z`),
  ),
  mend(
    'asked to, it takes markers in a string too',
    'a.py',
    `s = """\n${region('', 'b | a')}"""`,
    `s = """\n${region('', 'a | b')}"""`,
  ),
  saying(/Unknown option "numerc".*"numeric"/, row('an unknown option is ignored', 'numerc=yes', '9 | 10', '10 | 9')),
  saying(/by_regex is ignored/, row('so is a bad pattern', 'by_regex=(', 'b | a', 'a | b')),
  saying(/group_prefixes is ignored/, row('and one that conflicts', 'group=no group_prefixes=a', 'b | a', 'a | b')),
  row('more lines to skip than there are', 'skip_lines=3', 'b | a', /skip_lines/),
  row('a gap too large to write', 'newline_separated=999999999', 'b | a', /50 MB/),
  mend(
    'an unpaired marker stops all of them',
    'a.txt',
    `${region('', 'b | a')}# keep-sorted end`,
    /Line 5: .*no "keep-sorted start"/,
  ),
];
