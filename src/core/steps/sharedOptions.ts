// Options that several steps take.
import * as v from 'valibot';
import { anyText, described, expected, flag, optional } from '../options/parts';

export const adjacent = optional(flag, 'Only neighbours count as duplicates.');
export const otherLines = described(v.array(anyText, expected('a list of lines')), 'The lines of the other list.');
