// Show Duplicates removes no copy, and each of its quick fixes only some.
import type { List } from '../../lists/list';
import type { CopyChoice } from '../../keys/context';

/** Whether an item stays under this choice. `keptFor` has, for each item, the one that it repeats, or itself. */
export function staysUnder(choice: CopyChoice, list: List, keptFor: Int32Array): (index: number) => boolean {
  if (choice.removes === 'none') return () => true;
  const { removes, line, column } = choice;
  const chosen = keptFor.findIndex(
    (kept, index) => kept !== index && list.lineOf(index) === line && (list.columnOf?.(index) ?? column) === column,
  );
  if (removes === 'this') return (index) => index !== chosen;
  const survivor = removes === 'others' ? chosen : keptFor[chosen];
  return (index) => index === survivor || keptFor[index] !== keptFor[chosen];
}
