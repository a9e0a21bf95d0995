import { example, removal, reversal, saying } from '../notation.mjs';
import { conflict } from '../shorthands.mjs';

export default [
  saying(
    /2 lines removed/,
    removal(
      'a log entry is removed with its trace',
      'a.log',
      'at f',
      '10:00:01 a\n at f\n10:00:02 b\n',
      '10:00:02 b\n',
    ),
  ),

  saying(
    /2 entries/,
    example(
      'a log entry has its trace',
      'a.log',
      '10:00:02 b\nError: x\n\n  at f\n10:00:01 a\n',
      '10:00:01 a\n10:00:02 b\nError: x\n\n  at f\n',
    ),
  ),
  reversal(
    'entries that open with a level',
    'a.log',
    'ERROR a\n  File x\nKeyError\nINFO b\n',
    'INFO b\nERROR a\n  File x\nKeyError\n',
  ),
  reversal(
    'entries that a selection cuts stay',
    'a.log',
    '10:00:01 a\n« at f\n10:00:02 b\n10:00:03 c\n10:00:04 d»\n at g\n',
    '10:00:01 a\n at f\n10:00:03 c\n10:00:02 b\n10:00:04 d\n at g\n',
  ),
  reversal(
    'lines selected in a trace',
    'a.log',
    '10:00:01 a\n« at f\n at g»\n10:00:02 b\n',
    '10:00:01 a\n at g\n at f\n10:00:02 b\n',
  ),

  reversal(
    'a conflict marker belongs to no log entry',
    'a.log',
    conflict('10:00:01 a\n10:00:02 b', '10:00:03 c'),
    conflict('10:00:02 b\n10:00:01 a', '10:00:03 c'),
  ),
];
