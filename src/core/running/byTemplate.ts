// A sort that gives each mapping the order that a template has for it.
import type { OrderAt } from '../fileTemplates/arrange';
import { entryOrder, type EntryOrder } from '../fileTemplates/entryOrder';
import { variantFor } from '../fileTemplates/fitting';
import { pathsLike, mappingsLike } from '../fileTemplates/like';
import { pathChooser } from '../fileTemplates/paths';
import type { Language } from '../items/language';
import type { MappingKind, List } from '../items/list';
import { type KeyedMapping, keyedMappings } from '../items/mappings/keys';
import { type FileTemplate, fileTemplateNamed, withinTemplate } from '../fileTemplates/stored';
import { type Key, keyList } from '../keys/key';
import { keyReader } from '../keys/keyReader';
import { MISSING } from '../keys/order/ranks';
import { resolveTemplate } from '../keys/templates';
import { PLAIN_TEXT } from '../languages/text';
import type { State } from '../target/state';
import type { Step } from '../steps';
import type { StepResult } from '../steps/application';
import { cached } from '../support/lazy';
import { isRecord } from '../support/record';
import { Refusal } from '../support/refusal';
import { quote } from '../text/wording';
import { Arrangement } from '../fileTemplates/arrangement';
import { runOnMappings } from './keys';
import type { RunContext } from './context';

interface Chosen {
  /** None for one that is written into the key. */
  name?: string;
  template: FileTemplate;
}

function onlyKey(step: Step): Key | undefined {
  const keys = step.op === 'sort' ? keyList(step.by) : [];
  return keys.length === 1 ? keys[0] : undefined;
}

/** The template for files that the step sorts by, if it does. */
export function fileTemplateOf(step: Step, templates: Record<string, unknown>, path: string): Chosen | undefined {
  const { template: given } = onlyKey(step) ?? {};
  const name = typeof given === 'string' ? variantFor(given, path, templates) : undefined;
  const template = name === undefined ? isRecord(given) && given : fileTemplateNamed(name, templates);
  return template ? { name, template } : undefined;
}

function checkOptions(step: Step, state: State, { layout: { items = 'auto', nested } }: RunContext): void {
  const given = {
    ...onlyKey(step),
    ...(step.op === 'sort' && step.descending && { descending: true }),
    ...(nested === false && { nested }),
  };
  const extra = Object.entries(given).find(([name, value]) => name !== 'template' && (value || name === 'nested'))?.[0];
  const option =
    extra ?? ((items !== 'auto' && items !== 'keys') || state.inline || state.fragments ? 'items' : undefined);
  if (option) throw new Refusal(`A template for files gives the whole order, so it takes no "${option}".`);
}

export function mappingKindOf({ of }: Pick<FileTemplate, 'of'>, language: Language, path: string): MappingKind {
  return of ?? language.grammar?.mappingKind ?? (/\.[jt]sx$/.test(path) ? 'attributes' : 'keys');
}

/** Reads the keys of each text once. */
function keyReaderOf({ language: { grammar } }: RunContext): (lines: string[]) => KeyedMapping[] {
  const known = new WeakMap<string[], KeyedMapping[]>();
  return (lines) => {
    if (!known.has(lines)) known.set(lines, grammar?.entry ? keyedMappings(lines, grammar) : []);
    return known.get(lines) as KeyedMapping[];
  };
}

export function runFileTemplate(state: State, step: Step, { name, template }: Chosen, setup: RunContext): StepResult {
  checkOptions(step, state, setup);
  const { templates, file } = setup;
  const named = <Value>(work: () => Value): Value => (name === undefined ? work() : withinTemplate(name, work));
  const mappingsOf = keyReaderOf(setup);
  const {
    like,
    at = named(() => pathsLike(mappingsLike(like ?? '', file.path, file.others), mappingsOf(state.lines))),
  } = template;
  // A built-in order is the same in every language.
  const context = {
    ...setup,
    locale: name && !Object.hasOwn(templates, name) ? 'en' : setup.locale,
    language: PLAIN_TEXT,
    lists: (): List[] => [],
  };
  const orderOfPath = cached((path) => {
    const given = at[path];
    return named(() =>
      entryOrder(
        typeof given === 'string' ? (resolveTemplate({ template: given }, templates).template ?? []) : given,
        context,
      ),
    );
  });
  // A fault shows whether or not the file has that path.
  if (!like) Object.keys(at).forEach(orderOfPath);
  const choose = pathChooser(Object.keys(at));
  const orderAt: OrderAt = (path) => {
    const chosen = choose(path);
    return chosen === undefined ? undefined : orderOfPath(chosen);
  };
  const result = runOnMappings(
    state,
    new Arrangement(like ? 'keys' : mappingKindOf(template, setup.language, file.path), orderAt, mappingsOf),
    setup,
  );
  if (name !== undefined) setup.note(`by the template ${quote(name)}`);
  return result;
}

/** With nothing selected, a list of entries that names none of the region's own items sorts the mappings inside them. */
export function runOnInnerMappings(
  state: State,
  step: Step,
  outer: () => List[],
  setup: RunContext,
): StepResult | undefined {
  const key = onlyKey(step);
  const { language, layout } = setup;
  if (
    key?.template === undefined ||
    state.region.isSelected ||
    !language.grammar ||
    (layout.items ?? 'auto') !== 'auto' ||
    layout.nested
  )
    return undefined;
  const { rankNames, byName } = keyReader(key, { ...setup, lists: outer });
  if (!rankNames || outer().some(byName)) return undefined;
  const isDescending = key.descending ?? (step.op === 'sort' && step.descending);
  const order: EntryOrder = (names) => {
    const ranks = rankNames(names.map(({ name }) => name));
    return isDescending ? ranks?.map((rank) => (rank === MISSING ? rank : names.length - rank)) : ranks;
  };
  const notes: string[] = [];
  const arrangement = new Arrangement(mappingKindOf({}, language, setup.file.path), () => order, keyReaderOf(setup));
  const result = runOnMappings(state, arrangement, { ...setup, note: (text) => notes.push(text) });
  if (!arrangement.isNamed) return undefined;
  notes.forEach(setup.note);
  return result;
}
