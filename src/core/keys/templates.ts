import { check, within } from '../options/parts';
import { isRecord } from '../util/collections';
import { compilePattern } from '../util/patterns';
import { Refusal } from '../util/refusal';
import { quote, unknownName } from '../util/wording';
import { describeType } from './describe';
import { hasPlace, keySchema, PLACE_NAMES, templateEntries, type Key, type TemplateEntry } from './key';

function synonyms(entries: string): TemplateEntry[] {
  return entries.split(', ').map((entry) => entry.split(' '));
}

export const BUILT_IN_TEMPLATES: Record<string, TemplateEntry[]> = {
  weekdays: synonyms(
    'Monday Mon, Tuesday Tue Tues, Wednesday Wed, Thursday Thu Thur Thurs, Friday Fri, Saturday Sat, Sunday Sun',
  ),
  months: synonyms(
    'January Jan, February Feb, March Mar, April Apr, May, June Jun, July Jul, August Aug, September Sep Sept, October Oct, November Nov, December Dec',
  ),
  logLevels: synonyms(
    'fatal critical crit panic emerg emergency alert ftl, error err severe, warn warning wrn, notice, info information inf, debug dbg fine, trace verbose finer finest vrb',
  ),
  priorities: synonyms('critical urgent P0, high P1, medium normal P2, low P3'),
  sizes: synonyms('XXS 2XS, XS, S, M, L, XL, XXL 2XL, XXXL 3XL'),
};

/** Those that order whole files. They share their names with the lists of entries. */
export const FILE_TEMPLATE_NAMES = [
  ...(['packageJson', 'css', 'vueAttributes', 'attributes', 'members'] as const),
  ...(['workflow', 'compose', 'kubernetes', 'openapi', 'cargo', 'pyproject'] as const),
];

const TITLES: Record<string, string> = {
  weekdays: 'Weekdays',
  months: 'Months',
  logLevels: 'Log levels',
  priorities: 'Priorities',
  sizes: 'Clothing sizes',
  packageJson: 'package.json',
  css: 'CSS properties',
  vueAttributes: 'Vue attributes',
  attributes: 'HTML attributes',
  members: 'Class members',
  workflow: 'GitHub workflow',
  compose: 'Docker Compose',
  kubernetes: 'Kubernetes',
  openapi: 'OpenAPI',
  cargo: 'Cargo.toml',
  pyproject: 'pyproject.toml',
};

/** What a picker calls it. A user's template goes by the name that they gave it. */
export function titleOfTemplate(name: string): string {
  return Object.hasOwn(TITLES, name) ? TITLES[name] : name;
}

/** Whether the setting's entry of this name, or else the built-in one, orders whole files. It may be faulty. */
export function namesFileTemplate(name: string, templates: Record<string, unknown>): boolean {
  const isBuiltIn = FILE_TEMPLATE_NAMES.some((builtIn) => builtIn === name);
  if (!Object.hasOwn(templates, name)) return isBuiltIn;
  const stored = templates[name];
  return (
    isRecord(stored) &&
    (['at', 'like', 'files'].some((field) => field in stored) || (isBuiltIn && !('template' in stored)))
  );
}

/** Runs `work`, and names the template in any refusal. */
export function withinTemplate<Value>(name: string, work: () => Value): Value {
  return within(`The template ${quote(name)} in "lineup.templates"`, work);
}

export type ResolvedKey = Omit<Key, 'template'> & { template?: TemplateEntry[] };

/** The user's templates, then the built-in ones that they do not replace. `null` hides either. */
export function templateNames(templates: Record<string, unknown>): string[] {
  const names = new Set([...Object.keys(templates), ...Object.keys(BUILT_IN_TEMPLATES), ...FILE_TEMPLATE_NAMES]);
  return [...names].filter((name) => templates[name] !== null);
}

function checkStored(stored: unknown): Key {
  const key: Key = Array.isArray(stored)
    ? { template: check(templateEntries, stored, 'A template') }
    : isRecord(stored)
      ? check(keySchema, stored, 'A template')
      : {};
  // Here a faulty pattern can still be told by its template's name.
  for (const part of [key, ...(Array.isArray(key.template) ? key.template : [])])
    if (isRecord(part) && part.regex !== undefined) compilePattern(part.regex);
  if (key.template === undefined)
    throw new Refusal('It must be a list of entries, a key with "template" in it, or have "at" or "like".');
  return key;
}

/** Puts a named template's entries and options in place of its name. The key's own options outrank them. */
export function resolveTemplate(key: Key, templates: Record<string, unknown>): ResolvedKey {
  const { template: name, ...own } = key;
  if (isRecord(name) || (typeof name === 'string' && namesFileTemplate(name, templates)))
    throw new Refusal(`The ${describeType(key)} orders whole mappings, so it can only be the one key of a sort.`);
  if (typeof name !== 'string') return { ...own, template: name };
  const names = templateNames(templates);
  if (!names.includes(name)) throw new Refusal(unknownName('template', name, names));
  if (!Object.hasOwn(templates, name)) return { ...own, template: BUILT_IN_TEMPLATES[name] };

  // A template may build on another, or on the built-in one that it replaces; never on itself.
  const { [name]: stored, ...others } = templates;
  const named = withinTemplate(name, () => resolveTemplate(checkStored(stored), others));
  if (hasPlace(own)) for (const option of [...PLACE_NAMES, 'delimiter'] as const) delete named[option];
  return { ...named, ...own };
}
