import { example, removal, reversal, saying } from '../notation.mjs';

export default [
  removal(
    'the last command of an arm',
    'a.sh',
    'trace',
    'case $k in\n  a)\n    run\n    trace ;;\nesac\ng\n',
    'case $k in\n  a)\n    run ;;\nesac\ng\n',
  ),
  removal('a removal does not take the closer of a list', 'a.cmake', 'old', 'set(A x\n  old)\ng()\n', /Line 1 needs/),

  example(
    'shell',
    'a.sh',
    "#!/bin/sh\nif x; then\necho done $#\nfi\ncat <<EOF\nb'\nEOF\ncase $a in\nx) y;;\nesac\n",
    "#!/bin/sh\ncase $a in\nx) y;;\nesac\ncat <<EOF\nb'\nEOF\nif x; then\necho done $#\nfi\n",
  ),
  example(
    'lines that end in a backslash',
    'a.sh',
    'install \\\n«  zip \\\n  curl»\nnext\n',
    'install \\\n  curl \\\n  zip\nnext\n',
  ),
  example(
    'an operator after the last argument',
    'a.dockerfile',
    'RUN add \\\n«  zip \\\n  curl && \\\n  clean \\\n  -q \\\n  -a»\n',
    'RUN add \\\n  curl \\\n  zip && \\\n  clean \\\n  -a \\\n  -q\n',
  ),
  reversal(
    'any word ends a heredoc',
    'a.sh',
    'cat << THE-END\n  THE-END\nTHE-END\nnext\n',
    'next\ncat << THE-END\n  THE-END\nTHE-END\n',
  ),

  saying(
    /default goal is now "a"/,
    example(
      'Make',
      'Makefile',
      '.PHONY: z\nz:\n\techo "(#"\nifdef X\n\techo x\nendif\n\na: z\n\techo a\n',
      'a: z\n\techo a\n\n.PHONY: z\nz:\n\techo "(#"\nifdef X\n\techo x\nendif\n',
    ),
  ),
  example(
    'a continued list in Make',
    'Makefile',
    'SRC = \\\n«\tz.c \\\n\ta.c\n»all: x\n',
    'SRC = \\\n\ta.c \\\n\tz.c\nall: x\n',
  ),
  example(
    'CMake',
    'CMakeLists.txt',
    'target_sources(\n  t\n  PUBLIC\n  z.c\n  b.c\n  PRIVATE\n  y.c\n  a.c)\n',
    'target_sources(\n  t\n  PUBLIC\n  b.c\n  z.c\n  PRIVATE\n  a.c\n  y.c)\n',
  ),
  reversal(
    "CMake's blocks",
    'a.cmake',
    'IF(X)\nmessage(")")\nENDIF()\nmessage(a)\n',
    'message(a)\nIF(X)\nmessage(")")\nENDIF()\n',
  ),
  reversal(
    'PowerShell',
    'a.ps1',
    'if ($a) {\n  "`""\n}\nelse {\n}\nGet-A `\n-B |\nOut-C\n',
    'Get-A `\n-B |\nOut-C\nif ($a) {\n  "`""\n}\nelse {\n}\n',
  ),

  reversal(
    'arms that overlap',
    'a.sh',
    'case $k in\n  ab) x ;;\n  a*) y ;;\n  c) z ;;\n  *) w ;;\nesac\n',
    'case $k in\n  c) z ;;\n  ab) x ;;\n  a*) y ;;\n  *) w ;;\nesac\n',
  ),
  example('a new value waits for the users of the old', 'a.sh', 'B=2\nZ=$B\nB=1\nA=0\n', 'A=0\nB=2\nZ=$B\nB=1\n'),
  example('additions need no order', 'Makefile', 'S := m\nS += z\nS += a\n', 'S := m\nS += a\nS += z\n'),

  reversal('no space after a backslash', 'a.sh', 'f \\\n«  a \\\n  b »\n', 'f \\\n  b \\\n  a\n'),
];
