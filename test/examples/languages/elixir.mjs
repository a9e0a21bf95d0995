import { example, reversal } from '../notation.mjs';

export default [
  example(
    'Elixir',
    'a.ex',
    'defmodule M do\n  @doc """\n  end\n  """\n  @spec z() ::\n          atom\n  def z, do: ~s(do)\n  def a do\n    ?(\n  end\nend\n',
    'defmodule M do\n  def a do\n    ?(\n  end\n  @doc """\n  end\n  """\n  @spec z() ::\n          atom\n  def z, do: ~s(do)\nend\n',
  ),

  reversal(
    'keywords after other elements',
    'a.ex',
    '[\n  :a,\n  :b,\n  c: 1,\n  d: 2\n]\n',
    '[\n  :b,\n  :a,\n  d: 2,\n  c: 1\n]\n',
  ),
  reversal('names bound by a pattern', 'a.ex', '{:ok, z} = f()\ng(z)\nh()\n', 'h()\n{:ok, z} = f()\ng(z)\n'),
];
