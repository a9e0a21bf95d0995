// Turns a step that sorts by a template into an order for each mapping.
import type { Document } from '../document/document';
import type { Language } from '../lists/language';
import type { KeyedMapping, List, MappingKind } from '../lists/list';
import { keyedMappings, rootKeys } from '../lists/mappings/keys';
import type { Context } from '../keys/context';
import { keyList, type Key, type PathEntry } from '../keys/key';
import { keyReader } from '../keys/keyReader';
import { MISSING } from '../keys/order/ranks';
import { resolveTemplate, withinTemplate } from '../keys/templates';
import { PLAIN_TEXT } from '../languages/text';
import type { Layout } from '../options/layout';
import type { Step } from '../steps';
import { isRecord } from '../util/collections';
import { cached } from '../util/lazy';
import { Refusal } from '../util/refusal';
import type { State } from '../scope/target';
import { quote } from '../util/wording';
import type { OrderAt } from './arrange';
import { Arrangement } from './arrangement';
import { describeDifferences } from './differences';
import { entryOrder, type EntryOrder } from './entryOrder';
import { variantFor } from './fitting';
import { mappingsOfFile, pathOfLike, pathsLike, type Paths } from './like';
import { pathChooser } from './paths';
import { fileTemplateNamed, type FileTemplate } from './stored';

export interface TemplateContext extends Omit<Context, 'lists'> {
  /** The file's, from the workspace folder. */
  path: string;
  /** The file that `like` names. */
  openOther: (path: string) => Document;
  /** A setting keeps the file in order, and nobody asked for this sort. It then leaves stray plural forms and headings where they are. */
  isKept?: boolean;
}

interface ChosenTemplate {
  /** None for one that is written into the key. */
  name?: string;
  template: FileTemplate;
}

function onlyKey(step: Step): Key | undefined {
  const keys = step.op === 'sort' ? keyList(step.by) : [];
  return keys.length === 1 ? keys[0] : undefined;
}

/** The template for files that the step sorts by, if it does. */
export function fileTemplateOf(
  step: Step,
  templates: Record<string, unknown>,
  path: string,
): ChosenTemplate | undefined {
  const { template: given } = onlyKey(step) ?? {};
  const name = typeof given === 'string' ? variantFor(given, path, templates) : undefined;
  const template = name === undefined ? isRecord(given) && given : fileTemplateNamed(name, templates);
  return template ? { name, template } : undefined;
}

function checkOptions(step: Step, state: State, { items = 'auto', nested }: Layout = {}): void {
  const given = {
    ...onlyKey(step),
    ...(step.op === 'sort' && step.descending && { descending: true }),
    ...(nested === false && { nested }),
  };
  const extra = Object.entries(given).find(([name, value]) => name !== 'template' && (value || name === 'nested'))?.[0];
  const option =
    extra ?? ((items !== 'auto' && items !== 'keys') || state.target.kind === 'inline' ? 'items' : undefined);
  if (option) throw new Refusal(`A template for files gives the whole order, so it takes no "${option}".`);
}

export function mappingKindOf(
  { of, like }: Pick<FileTemplate, 'of' | 'like'>,
  language: Language,
  path: string,
): MappingKind {
  if (like) return 'keys';
  return of ?? language.grammar?.mappingKind ?? (/\.[jt]sx$/.test(path) ? 'attributes' : 'keys');
}

export function arrangeByFileTemplate(
  { name, template }: ChosenTemplate,
  step: Step,
  state: State,
  context: TemplateContext,
): Arrangement {
  checkOptions(step, state, context.layout);
  const { templates, language } = context;
  const named = <Value>(work: () => Value): Value => (name === undefined ? work() : withinTemplate(name, work));
  const mappingsOf = (document: Document): KeyedMapping[] => document.once(keyedMappings);
  const { like, staysFirst, locale = context.locale } = template;
  function readLike(written: string): Paths {
    const path = pathOfLike(written, context.path);
    const readOther = (): KeyedMapping[] => {
      const mappings = mappingsOfFile(context.openOther(path), path);
      if (!mappings) throw new Refusal(`${quote(path)} has no keys to take an order from.`);
      return mappings;
    };
    const [own, other] = [mappingsOf(state.document), named(readOther)];
    if (!context.isKept) describeDifferences(own, other, path).forEach(context.note);
    return pathsLike(other, own, !context.isKept);
  }
  const given = template.at ?? readLike(like ?? '');
  const opensWithKey = staysFirst !== undefined && rootKeys(mappingsOf(state.document))[0] === staysFirst;
  const forNames = { ...context, locale, language: PLAIN_TEXT, lists: (): List[] => [] };
  const at = opensWithKey ? { '': [], ...given } : given;
  function entriesAt(path: string): PathEntry[] {
    const own = at[path];
    const entries = typeof own === 'string' ? (resolveTemplate({ template: own }, templates).template ?? []) : own;
    return opensWithKey && path === '' ? [staysFirst, ...entries] : entries;
  }
  const orderOfPath = cached((path) => named(() => entryOrder(entriesAt(path), forNames)));
  // A fault shows whether or not the file has that path.
  if (!like) Object.keys(at).forEach(orderOfPath);
  const choose = pathChooser(Object.keys(at));
  const orderAt: OrderAt = (path) => {
    const chosen = choose(path);
    return chosen === undefined ? undefined : orderOfPath(chosen);
  };
  return new Arrangement(mappingKindOf(template, language, context.path), orderAt, mappingsOf);
}

/** With nothing selected, a list of entries that names none of the `outer` items orders the mappings inside them. */
export function arrangeByEntries(
  step: Step,
  { target }: State,
  outer: () => List[],
  context: TemplateContext,
): Arrangement | undefined {
  const key = onlyKey(step);
  const { language, layout: { items = 'auto', nested } = {} } = context;
  const isWholeOfCode =
    target.kind === 'lines' && !target.isSelected && language.grammar && items === 'auto' && !nested;
  if (key?.template === undefined || !isWholeOfCode) return undefined;
  const { rankNames, byName } = keyReader(key, { ...context, lists: outer });
  if (!rankNames || outer().some(byName)) return undefined;
  const isDescending = key.descending ?? (step.op === 'sort' && step.descending);
  const order: EntryOrder = (names) => {
    const ranks = rankNames(names.map(({ name }) => name));
    return isDescending ? ranks?.map((rank) => (rank === MISSING ? rank : names.length - rank)) : ranks;
  };
  // A key elsewhere in the file says nothing of the list at the cursor.
  const span = { start: target.spans.at(0)?.start ?? 0, end: target.spans.at(-1)?.end ?? 0 };
  return new Arrangement(
    mappingKindOf({}, language, context.path),
    () => order,
    (document) => keyedMappings(document, span),
  );
}
