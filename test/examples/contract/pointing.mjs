// Sort by Selected Part. « and » mark the selections.
function point(name, type, marked, expect) {
  const select = marked
    .split('\n')
    .flatMap((line, row) => (line.includes('«') ? [[row, line.indexOf('«'), row, line.indexOf('»') - 1]] : []));
  return { name, command: 'sortByExample', type, select, text: marked.replace(/[«»]/g, ''), expect };
}

export default [
  {
    ...point(
      'a cursor in a column',
      'csv',
      'name,price\ncup,1«»2.5\npen,-3\nbag,12.25\n',
      'name,price\npen,-3\nbag,12.25\ncup,12.5\n',
    ),
    says: 'price',
  },
  point(
    'a cursor in a header cell',
    'md',
    'Text\n\n| Task | D«»ue |\n|---|---|\n| a | 3 Feb 2024 |\n| b | 9 Jan 2024 |\n\nAfter\n',
    'Text\n\n| Task | Due |\n|---|---|\n| b | 9 Jan 2024 |\n| a | 3 Feb 2024 |\n\nAfter\n',
  ),
  point('again, for descending', 'csv', 'name,price\npen,«»3\ncup,12\n', 'name,price\ncup,12\npen,3\n'),
  point(
    'by its label',
    'log',
    'GET /a 200 took=«120» ok\nPOST /b/c retry 2 500 took=9\nGET /d took=33 200\n',
    'POST /b/c retry 2 500 took=9\nGET /d took=33 200\nGET /a 200 took=120 ok\n',
  ),
  point(
    'by its unit',
    'txt',
    'test 1 passed in «1.2s»\ntest 2 was slow but passed: 15s\ntest 3 ok 300ms\n',
    'test 3 ok 300ms\ntest 1 passed in 1.2s\ntest 2 was slow but passed: 15s\n',
  ),
  point(
    'by its kind',
    'txt',
    'from «192.0.2.100» ok\nrefused a login by 192.0.2.9\n',
    'refused a login by 192.0.2.9\nfrom 192.0.2.100 ok\n',
  ),
  point(
    'by its field, in its block only',
    'txt',
    'z z\n\nint «width»\nbool visible\nstring alpha\n\na a\n',
    'z z\n\nstring alpha\nbool visible\nint width\n\na a\n',
  ),
  point('a part of each line', 'txt', 'one «pear» x\nx y «fig»\n«lime» z\n', 'x y fig\nlime z\none pear x\n'),
];
