import { example } from '../notation.mjs';

export default [
  example(
    'Nix',
    'a.nix',
    "{ p }:\nlet\n  z = with p;\n  [ a ];\n  b = ''\n    ''${ }\n  '';\nin\nz\n",
    "{ p }:\nlet\n  b = ''\n    ''${ }\n  '';\n  z = with p;\n  [ a ];\nin\nz\n",
  ),
];
