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
  example(
    "a BibTeX entry's field is a key, however it is written",
    'a.bib',
    '@book{a,\n  title = "Yew, a {L}ife",\n  %year = 1,\n  YEAR = 2021\n}\n@misc{b, note = {year = 2030}, year = {1999}}',
    '@misc{b, note = {year = 2030}, year = {1999}}\n@book{a,\n  title = "Yew, a {L}ife",\n  %year = 1,\n  YEAR = 2021\n}',
    { by: { json: 'year' } },
  ),
  example(
    'braces in a BibTeX value say nothing of its order',
    'a.bib',
    '@book{a, title = {{Yew}}}\n@book{b, title = {Ash}}',
    '@book{b, title = {Ash}}\n@book{a, title = {{Yew}}}',
    { by: { json: 'title' } },
  ),
];
