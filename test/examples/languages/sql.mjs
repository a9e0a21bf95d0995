import { example } from '../notation.mjs';

export default [
  example(
    'SQL statements',
    'a.sql',
    "SELECT 'a;\n'\nFROM t;\n-- add\nINSERT INTO t\nSELECT 1;\n",
    "-- add\nINSERT INTO t\nSELECT 1;\nSELECT 'a;\n'\nFROM t;\n",
  ),
  example('SQL values', 'a.sql', 'INSERT INTO t VALUES\n«  (2),\n  (1);»\n', 'INSERT INTO t VALUES\n  (1),\n  (2);\n'),
];
