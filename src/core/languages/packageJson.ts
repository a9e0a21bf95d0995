// The mappings of a package.json whose order carries meaning.
import { visit } from 'jsonc-parser';

// `run-s build:*` runs the scripts in the order in which they stand.
const RUNS_IN_ORDER = /\b(?:run-s|npm-run-all2?)\s[^"\n]{0,200}\*/;

// A sort reads this before it changes the lines in place.
const known = new WeakMap<string[], Map<string, string>>();

/** For the line and column of each key that must stay: why. */
function reasonsIn(lines: string[]): Map<string, string> {
  const text = lines.join('\n');
  const areScriptsInOrder = RUNS_IN_ORDER.test(text);
  const reasons = new Map<string, string>();
  try {
    visit(text, {
      onObjectProperty(key, _offset, _length, line, column, pathOf) {
        const [field] = pathOf().filter((name, at) => at > 0 || name !== 'publishConfig');
        // A key such as `./a` or `#a` is a path, and no condition.
        if ((field === 'exports' || field === 'imports') && !/^[.#]/.test(key))
          reasons.set(
            `${line}:${column}`,
            `the conditions in "${field}" keep their order, since the first that fits wins`,
          );
        if (field === 'scripts' && areScriptsInOrder)
          reasons.set(`${line}:${column}`, 'the scripts keep their order, since one of them runs others in that order');
      },
    });
  } catch {
    // Too deep for the parser, and so no real package.
  }
  return reasons;
}

export function whyFixedInPackage(lines: string[], line: number, column: number): string | undefined {
  if (!known.has(lines)) known.set(lines, reasonsIn(lines));
  return known.get(lines)?.get(`${line}:${column}`);
}
