// Which of a template's paths names a mapping.
import type { Path } from '../lists/list';

const WILDCARD = /(?<!\\)\*/;

/** A name that is taken as it stands, whatever it holds. */
export function escaped(name: string): string {
  return name.replace(/\*|^\.\.\./g, '\\$&');
}

/** The literal texts around the pattern's wildcards. */
export function literalsOf(pattern: string): string[] {
  return pattern.split(WILDCARD).map((part) => part.replace(/\\(?=\*|\.\.\.)/g, ''));
}

export function fits(literals: string[], name: string): boolean {
  const [first, last] = [literals[0], literals[literals.length - 1]];
  if (literals.length === 1) return name === first;
  let at = name.startsWith(first) ? first.length : Infinity;
  for (const part of literals.slice(1, -1))
    at = name.includes(part, at) && at <= name.length ? name.indexOf(part, at) + part.length : Infinity;
  return at <= name.length - last.length && name.endsWith(last);
}

function leadsTo(pattern: string[], path: Path): boolean {
  const past = (at: number): number[] => (pattern[at] === '**' ? [at, ...past(at + 1)] : [at]);
  let reached = past(0);
  for (const step of path.map(String)) {
    // A key may itself hold dots.
    const width = step.split('.').length;
    const next = reached.flatMap((at) => {
      if (at === pattern.length) return [];
      if (pattern[at] === '**') return [at];
      return [
        ...(fits(literalsOf(pattern[at]), step) ? [at + 1] : []),
        ...(pattern.slice(at, at + width).join('.') === step ? [at + width] : []),
      ];
    });
    reached = [...new Set(next.flatMap(past))];
    if (reached.length === 0) return false;
  }
  return reached.includes(pattern.length);
}

/** Gives the path, of these, that names a mapping: the one with the fewest wildcards, and `*` before `**`. */
export function pathChooser(paths: string[]): (path: Path) => string | undefined {
  const literal = new Map(paths.filter((path) => !WILDCARD.test(path)).map((path) => [literalsOf(path)[0], path]));
  const count = (steps: string[], pattern: RegExp): number => steps.filter((step) => pattern.test(step)).length;
  const others = paths
    .filter((path) => WILDCARD.test(path))
    .map((path) => ({ path, steps: path.split('.') }))
    .sort(
      ({ steps: a }, { steps: b }) =>
        count(a, WILDCARD) - count(b, WILDCARD) || count(a, /^\*\*$/) - count(b, /^\*\*$/) || b.length - a.length,
    );
  return (path) =>
    (path.length === 1 && path[0] === '' ? undefined : literal.get(path.join('.'))) ??
    others.find(({ steps }) => leadsTo(steps, path))?.path;
}
