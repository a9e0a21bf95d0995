import { example } from '../notation.mjs';

export default [
  example('the headings of Org are its items', 'a.org', '* b\nx\n** y\n* a\nz\n', '* a\nz\n* b\nx\n** y\n'),
  example(
    'a LaTeX environment',
    'a.tex',
    '\\begin{quote}\nz\n\\end{quote}\n\\begin{center}\ny\n\\end{center}\n',
    '\\begin{center}\ny\n\\end{center}\n\\begin{quote}\nz\n\\end{quote}\n',
  ),

  example(
    'BibTeX',
    'a.bib',
    '@string{z = "Z"}\n@book{b,\n  by = z,\n  t = {50% "of}\n}\n@book{a,\n  t = {A}\n}\n',
    '@book{a,\n  t = {A}\n}\n@string{z = "Z"}\n@book{b,\n  by = z,\n  t = {50% "of}\n}\n',
  ),
];
