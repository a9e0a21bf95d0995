import { example, reversal, saying } from '../notation.mjs';
import { playlist } from '../shorthands.mjs';

export default [
  example('a playlist', 'a.m3u', playlist(0, 1, 2, 3, 4), playlist(0, 3, 4, 1, 2)),

  example(
    'headings in a list file',
    '.npmignore',
    '# Z\nz\ny\n\n# A\nb\n# why\na\n',
    '# Z\ny\nz\n\n# A\n# why\na\nb\n',
  ),
  example('one comment is no heading', 'hosts', '# z\n10.0.0.2 z\n\n10.0.0.1 a\n', '10.0.0.1 a\n\n# z\n10.0.0.2 z\n'),

  saying(/"!b" stays/, example('nothing passes a negation', '.gitignore', 'z\ny*\n!b\nc\na\n', 'y*\nz\n!b\na\nc\n')),
  example('raw lines hold nothing', '.gitignore', 'z\n!b\n', '!b\nz\n', { items: 'lines' }),
  example(
    'owners whose patterns overlap',
    'CODEOWNERS',
    '/src/z/ @a\n/src/ @b\n/docs/ @c\n',
    '/docs/ @c\n/src/z/ @a\n/src/ @b\n',
  ),

  reversal(
    'lines that name one host',
    'hosts',
    '10.0.0.1 web\n10.0.0.9 db\n10.0.0.2 cache db',
    '10.0.0.9 db\n10.0.0.2 cache db\n10.0.0.1 web',
  ),
];
