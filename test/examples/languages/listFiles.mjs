import { example, reversal, saying, sortList } from '../notation.mjs';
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
  sortList(
    'a track is called by its title',
    'a.m3u',
    '#EXTINF:9 kind="a, b",Yew\n1.mp3\n#EXTINF:9,Ash\n2.mp3\nElm.mp3',
    '#EXTINF:9,Ash\n2.mp3\nElm.mp3\n#EXTINF:9 kind="a, b",Yew\n1.mp3',
  ),
  example(
    'a template finds its entries in the titles of tracks',
    'a.m3u',
    '#EXTINF:9,Al - Dusk\n1.mp3\n#EXTINF:9,Bo - Dawn\n2.mp3',
    '#EXTINF:9,Bo - Dawn\n2.mp3\n#EXTINF:9,Al - Dusk\n1.mp3',
    { by: { template: ['dawn', 'dusk'] } },
  ),
  example(
    "a track's attribute is a key",
    'a.m3u',
    '#EXTINF:9 group-title="Talk",A\n1\n#EXTINF:9 group-title="News",B\n2',
    '#EXTINF:9 group-title="News",B\n2\n#EXTINF:9 group-title="Talk",A\n1',
    { by: { json: 'group-title' } },
  ),
];
