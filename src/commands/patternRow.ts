import { Refusal } from '../core/support/refusal';
import { compilePattern } from '../core/text/patterns';
import type { Row } from '../editor/picker';

/** The row, or one that says what is wrong with the pattern and cannot be chosen. */
export function patternRow<Value>(pattern: string, row: Row<Value>): Row<Value> {
  try {
    compilePattern(pattern);
    return row;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { label: 'Not a valid regular expression', description: error.message.split(': ').at(-1), icon: 'error' };
  }
}
