// The conditions under `exports` and `imports`, of which Node takes the first that fits.
import { visit } from 'jsonc-parser';

// A sort reads this before it changes the lines in place.
const known = new WeakMap<string[], Set<string>>();

/** The line and column of each key that is a condition, and no path such as `./a` or `#a`. */
function conditionsIn(lines: string[]): Set<string> {
  const conditions = new Set<string>();
  try {
    visit(lines.join('\n'), {
      onObjectProperty(key, _offset, _length, line, column, pathOf) {
        const path = pathOf().filter((name, at) => at > 0 || name !== 'publishConfig');
        if ((path[0] === 'exports' || path[0] === 'imports') && !/^[.#]/.test(key)) conditions.add(`${line}:${column}`);
      },
    });
  } catch {
    // Too deep for the parser, and so no real package.
  }
  return conditions;
}

export function isCondition(lines: string[], line: number, column: number): boolean {
  if (!known.has(lines)) known.set(lines, conditionsIn(lines));
  return known.get(lines)?.has(`${line}:${column}`) ?? false;
}
