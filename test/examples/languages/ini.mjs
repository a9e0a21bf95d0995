import { example, removal, saying } from '../notation.mjs';
import { HEADED, MAC, repeats } from '../shorthands.mjs';

export default [
  saying(
    /under their headings/,
    example('headings stay', '.env', HEADED, '# Mail\nFROM=me\nPORT=25\n\n# Cache\nDIR=tmp\nTTL=9\n'),
  ),
  example(
    'a comment for each entry is no heading',
    '.env',
    '# Seconds\nTTL=9\n\n# A folder\nDIR=tmp\n',
    '# A folder\nDIR=tmp\n\n# Seconds\nTTL=9\n',
  ),
  example(
    'a comment that closes a paragraph stays',
    '.env',
    HEADED.replace('me\n', 'me\n# end\n'),
    '# Mail\nFROM=me\nPORT=25\n# end\n\n# Cache\nDIR=tmp\nTTL=9\n',
  ),
  example(
    'an entry under a heading keeps its own comment',
    '.env',
    HEADED.replace(/FROM|DIR/g, '# Needed\n$&'),
    '# Mail\n# Needed\nFROM=me\nPORT=25\n\n# Cache\n# Needed\nDIR=tmp\nTTL=9\n',
  ),
  removal('a heading outlives its first entry', '.env', 'PORT', HEADED, HEADED.replace('PORT=25\n', '')),

  example('a comment on a licence key', '.env', '# The license key\nZ=1\nA=1\n', 'A=1\n# The license key\nZ=1\n'),

  example('INI sections', 'a.ini', '[z]\nb=1\na=2\n[y]\nd=1\nc=2\n', '[z]\na=2\nb=1\n[y]\nc=2\nd=1\n'),
  example('properties', 'a.properties', "! bee\nb=one,\\\ntwo\na=it's (\n", "a=it's (\n! bee\nb=one,\\\ntwo\n"),
  example('.env', 'a.env', '# key\nB="line\nA=no"\nA=it\'s\n', 'A=it\'s\n# key\nB="line\nA=no"\n'),

  { ...example('a name refines a general mode', '.env', 'B=1\nA=$B\n', undefined), languageId: 'properties' },
  {
    ...example(
      'braces in a .conf file',
      'site.conf',
      'web {\n  z 1;\n}\napi {\n  y 1;\n}\n',
      'api {\n  y 1;\n}\nweb {\n  z 1;\n}\n',
    ),
    languageId: 'properties',
  },

  saying(
    /after M, which it uses/,
    example('a variable waits for the one it uses', '.env', 'Z=1\nM=2\nA=${M}/x\nB=3\n', 'B=3\nM=2\nA=${M}/x\nZ=1\n'),
  ),
  example('a variable under a cursor waits for the one that it uses', '.env', '‸Z=1\nM=2\n‸A=$Z\n', undefined),

  saying(/^Nothing can move/, example('a held list is not in order', '.env', 'B=1\nA=$B\n', undefined)),
  saying(
    /^Each of the 2 lists is in order.*line 4/,
    example(
      'sorted sections in no order are not "already in order"',
      'a.ini',
      '[a]\ny=1\nz=1\n[b]\na=1\nb=1\n',
      undefined,
    ),
  ),

  repeats('a properties file', 'a.properties', 'port: 9\nport: 1'),

  saying(/Sort Sections/, example('Sort Lines names the command', 'a.ini', '[b]\nz=1\n[a]\ny=1\n')),

  example('a .env that SOPS encrypted is refused', '.env', `B=1\nA=1\nsops_mac=${MAC}\n`, /SOPS/),
];
