// The order of a file's keys, as the paths of a template.
import type { Document } from '../document/document';
import { checkParses } from '../document/guard';
import type { KeyedMapping, Path } from '../lists/list';
import { hasKeys, keyedMappings, rootKeys } from '../lists/mappings/keys';
import { baseName } from '../util/paths';
import { quote } from '../util/wording';
import { escaped } from './paths';
import { withOwnForms } from './plurals';

export type Paths = Record<string, string[]>;

/** Nothing if the file has no keys, or is no data. It refuses one that does not parse. */
export function mappingsOfFile(document: Document, fileName: string): KeyedMapping[] | undefined {
  if (!hasKeys(document.language.grammar)) return undefined;
  checkParses(document, quote(baseName(fileName)));
  const mappings = document.once(keyedMappings);
  return mappings.length > 0 ? mappings : undefined;
}

/**
 * `root` is the one key at the top of the file to be sorted, which counts as this file's one key there. With `isExact`, each
 * element of an array has a path of its own too.
 */
export function pathsOf(mappings: KeyedMapping[], isExact: boolean, root?: string): Paths {
  const orders = new Map<string, Set<string>>();
  const isRenamed = root !== undefined && rootKeys(mappings).length === 1;
  const add = (path: Path, names: string[]): void => {
    const steps = path.map((step, at) =>
      typeof step === 'number' ? step : escaped(at === 0 && isRenamed ? root : step),
    );
    const anyElement = steps.map((step) => (typeof step === 'number' ? '*' : step)).join('.');
    for (const key of new Set([anyElement, isExact ? steps.join('.') : anyElement])) {
      const known = orders.get(key) ?? new Set();
      orders.set(key, known);
      for (const name of names) known.add(escaped(name));
    }
  };
  for (const { path, names } of mappings) {
    if (names.every(({ steps }) => steps.length === 1))
      add(
        path,
        names.map(({ steps }) => String(steps[0])),
      );
    else
      for (const { steps } of names)
        steps.forEach((step, at) => typeof step === 'string' && add([...path, ...steps.slice(0, at)], [step]));
  }
  return Object.fromEntries([...orders].map(([path, names]) => [path, [...names]]));
}

/** The paths that put a file with the mappings `own` in the order of one with `other`. */
export function pathsLike(other: KeyedMapping[], own: KeyedMapping[], gathersStrayForms = true): Paths {
  const roots = rootKeys(own);
  const paths = pathsOf(other, true, roots.length === 1 ? roots[0] : undefined);
  for (const [path, keys] of Object.entries(pathsOf(own, true)))
    if (Object.hasOwn(paths, path)) paths[path] = withOwnForms(paths[path], keys, gathersStrayForms);
  return paths;
}

export function pathOfLike(like: string, fileName: string): string {
  return like.replaceAll('${fileBasename}', () => baseName(fileName));
}
