// The order of a file's keys, as the paths of a template.
import type { FileKind } from '../items/language';
import type { KeyedMapping, Path } from '../items/list';
import { hasKeys, keyedMappings, rootKeys } from '../items/mappings/keys';
import { languageOf } from '../languages';
import { Refusal } from '../support/refusal';
import { baseName } from '../text/paths';
import { quote } from '../text/wording';
import { escaped } from './paths';
import { withOwnForms } from './plurals';
import { checkSound } from './sound';

export type Paths = Record<string, string[]>;

/** Another file, by the path that `like` gives it, or why it cannot be had. */
export type OtherFiles = Record<string, (FileKind & { text: string }) | { fault: string }>;

/** The work needs a file that the job lacks. The host adds it, and tries again. */
export class NeedsFile extends Error {
  constructor(readonly path: string) {
    super(path);
  }
}

/** Nothing if the file has no keys, or is no data. It refuses one that does not parse. */
export function mappingsOfFile(file: FileKind & { text: string }): KeyedMapping[] | undefined {
  const lines = file.text.split(/\r?\n/);
  const language = languageOf(file, lines[0]);
  const { grammar } = language;
  if (!hasKeys(grammar)) return undefined;
  checkSound(lines, language, quote(baseName(file.fileName)));
  const mappings = keyedMappings(lines, grammar);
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

// Every file of a folder is sorted like the same one.
let latest: { text: string; fileName: string; mappings?: KeyedMapping[] } | undefined;

export function pathOfLike(like: string, fileName: string): string {
  return like.replaceAll('${fileBasename}', () => baseName(fileName));
}

/** The mappings of the file that `like` names. */
export function mappingsLike(path: string, files: OtherFiles = {}): KeyedMapping[] {
  if (!Object.hasOwn(files, path)) throw new NeedsFile(path);
  const file = files[path];
  if ('fault' in file) throw new Refusal(file.fault);
  if (latest?.text !== file.text || latest.fileName !== file.fileName)
    latest = { ...file, mappings: mappingsOfFile(file) };
  if (!latest.mappings) throw new Refusal(`${quote(path)} has no keys to take an order from.`);
  return latest.mappings;
}
