import { refusalOf } from '../core/util/refusal';
import { compilePattern } from '../core/util/patterns';
import type { Row } from '../editor/picker';

/** The row, or one that says what is wrong with the pattern and cannot be chosen. */
export function patternRow<Value>(pattern: string, row: Row<Value>): Row<Value> {
  const fault = refusalOf(() => compilePattern(pattern));
  return fault
    ? { label: 'Not a valid regular expression', description: fault.split(': ').at(-1), icon: 'error' }
    : row;
}
