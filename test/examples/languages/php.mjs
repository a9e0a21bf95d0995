import { example, reversal } from '../notation.mjs';
import { conflict, repeats } from '../shorthands.mjs';

export default [
  example(
    'conditions of one arm',
    'a.php',
    "<?php\nmatch ($k) {\n«  'z',\n  'b' => 1,\n  'm' => 2,»\n};",
    "<?php\nmatch ($k) {\n  'm' => 2,\n  'z',\n  'b' => 1,\n};",
  ),

  repeats('PHP', 'a.php', "$x = [\n  'port' => 9,\n  'port' => 1,\n];"),

  reversal(
    'a marker opens no heredoc',
    'a.php',
    `<?php\n${conflict('a();\nb();', 'c();')}`,
    `<?php\n${conflict('b();\na();', 'c();')}`,
  ),
];
