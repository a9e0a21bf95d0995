import { sortSelections } from '../notation.mjs';

export default [
  {
    ...sortSelections(
      'words on several lines',
      'a.txt',
      'take «tin» to «ash»\nand «cedar».',
      'take ash to cedar\nand tin.',
    ),
    selected: ['ash', 'cedar', 'tin'],
  },
  sortSelections('texts of several lines', 'a.txt', '1 «z\nz» 2 «a» 3', '1 a 2 z\nz 3'),
  sortSelections('the space and line breaks around them stay', 'a.txt', '«  z\n»-\n«a»', '  a\n-\nz'),
  sortSelections('with line breaks of Windows', 'a.txt', '«z\r\nz» «a»\r\n', 'a z\r\nz\r\n'),
  sortSelections('by a key', 'a.txt', '«2h», «3m»', '3m, 2h', { by: { as: 'duration' } }),
  sortSelections('one selection is refused', 'a.txt', '«b» ‸a', /two selections/),
  sortSelections('a result that is no longer valid', 'a.json', '{«"b"»: «true»}', /valid JSON/, { descending: true }),
];
