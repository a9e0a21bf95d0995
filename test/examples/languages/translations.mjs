import { example } from '../notation.mjs';

export default [
  example(
    'gettext',
    'fr.po',
    'msgid ""\nmsgstr ""\n"Language: fr"\n\n#: z.c\nmsgid "Z"\nmsgstr ""\n"z"\n\nmsgctxt "a"\nmsgid "A"\nmsgstr "a"\n',
    'msgid ""\nmsgstr ""\n"Language: fr"\n\nmsgctxt "a"\nmsgid "A"\nmsgstr "a"\n\n#: z.c\nmsgid "Z"\nmsgstr ""\n"z"\n',
  ),

  example(
    'block comments of an unknown format',
    'a.strings',
    '/* Z */\n"z" = "Z";\n/* A */\n"a" = "A";',
    '/* A */\n"a" = "A";\n/* Z */\n"z" = "Z";',
  ),
];
