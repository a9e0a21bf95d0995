import { example, removal, reversal, SAME } from '../notation.mjs';
import { repeats } from '../shorthands.mjs';

export default [
  removal(
    'a piece of an expression takes its statement',
    'a.lua',
    'trace',
    'if a and\n  trace then\n  b()\nend\ng()\n',
    'g()\n',
  ),

  example('a field that Lua reads', 'a.lua', '«function m.z() end\nlocal a = m.z»\n', SAME),

  reversal(
    'Lua',
    'a.lua',
    'function b()\nfor i = 1, 2 do s = [=[\nend]]]=] end\nend\n--[[ ( ]]\nrepeat\nuntil a\n',
    '--[[ ( ]]\nrepeat\nuntil a\nfunction b()\nfor i = 1, 2 do s = [=[\nend]]]=] end\nend\n',
  ),

  repeats('Lua', 'a.lua', 'x = {\n  port = 9,\n  port = 1,\n}'),
];
