import { example, saying, step } from '../notation.mjs';

export default [
  example(
    'TOML',
    'a.toml',
    'b = """\n[no]\n"""\na = [\n  [1],\n]\n\n# doc\n[[t]]\nz = 1 # [\ny = 2\n',
    'a = [\n  [1],\n]\nb = """\n[no]\n"""\n\n# doc\n[[t]]\ny = 2\nz = 1 # [\n',
  ),
  step('a result that is no TOML', { op: 'join', size: 2 }, 'a = 1\nb = 2\n', /valid TOML at line 1/, 'a.toml'),

  saying(
    /^No two items.*line 3/,
    example(
      'single items between dividers are not "already in order"',
      'a.toml',
      '[z]\nb = 1\n[a]\nx = 1\n',
      undefined,
    ),
  ),
  saying(
    /^No two items.*line 3.*"items": "sections"/,
    example(
      'a call with arguments hears what would cross a divider',
      'a.toml',
      '[z]\nb = 1\n[a]\nx = 1\n',
      undefined,
      {},
    ),
  ),
];
