// What a language makes of a possible list.
import type { Code, Range } from '../blocks/code';
import { firstAnswer, hasStatements, type Grammar } from '../blocks/grammar';
import { isChain } from '../blocks/separators';
import type { Slot } from '../slots';
import type { Item, Ruling } from './form';
import { array, BEFORE_VALUE, DATA_FORMS, declaredIn } from './forms';
import type { PlacedList } from './found';
import { innermostLead } from './framing';
import { foundAmong, layerOf } from './inBlocks';
import { memberOf, ownerOf } from './members';
import { NO_LIST } from './reasons';

const MOST_ASKED = 200;
// The head of an interface or an object type.
const OF_SIGNATURES = /\b(?:interface|protocol)\b|^(?:export )?(?:declare )?type\b(?!.*\bstruct\b)/;

function importsAround(rules: Grammar, found: PlacedList): Ruling | undefined {
  const imports = rules.imports ?? rules.preamble;
  if (!imports || found.separator !== '\n') return undefined;
  // Where a pattern has a group, that tells apart kinds of import that do not mix.
  const readImportKind = ({ shape }: Item): string | undefined => imports.exec(shape)?.slice(1).join();
  const kind = readImportKind(found.itemAt(found.at));
  return kind === undefined ? undefined : { takes: (item) => readImportKind(item) === kind, imported: 'modules' };
}

/** Nothing if no form knows it. */
export function rulingOf(rules: Grammar, found: PlacedList): Ruling | undefined {
  const { declarations, forms = hasStatements(rules) ? [array] : DATA_FORMS } = rules;
  const declared = declarations ? [declaredIn(declarations)] : [];
  if (found.form) return found.form(found);
  const byForms = (): Ruling | undefined => firstAnswer([...forms, ...declared], (form) => form(found));
  const ruling = importsAround(rules, found) ?? found.code.once(byForms, found.items);
  const owner = ruling?.takes && !ruling.imported && !found.isInLine ? ownerOf(rules, found) : undefined;
  if (owner === undefined) return ruling;
  const kindOf = (item: Item): string | undefined => memberOf(rules, owner, item)?.kind;
  const isOneList = OF_SIGNATURES.test(innermostLead(found.lead)) && !standInRuns(found.items.map(kindOf));
  return isOneList ? ruling : { ...ruling, kindOf, areMembers: true };
}

/** Whether each kind stands in a single run, and one run has two or more. */
function standInRuns(kinds: (string | undefined)[]): boolean {
  const runs = kinds.filter((kind, at) => at === 0 || kind !== kinds[at - 1]);
  return runs.length === new Set(runs).size && runs.length < kinds.length;
}

/** The reason to give where no form has one. */
export function whyNoList({ code, opener, lead, separator, slots, count }: PlacedList): string {
  if (opener === '(' && separator === ',' && BEFORE_VALUE.test(lead))
    return count > 1 ? NO_LIST.tuple : NO_LIST.expression;
  // After a space, as in `if (` or `values (`, it may be anything.
  if (opener === '(' && separator === ',' && /\S$/.test(lead)) return NO_LIST.arguments;
  if (separator === '\\') return NO_LIST.continued;
  if (opener === 'element' || (opener === '' && code.rules.mappingKind === 'attributes')) return NO_LIST.layout;
  if (separator === ',') return NO_LIST.unknown;
  return /^(?:[([]|expression)$/.test(opener) || (slots && isChain(code, slots))
    ? NO_LIST.expression
    : NO_LIST.statements;
}

/** Siblings that were not found from a cursor, as if one stood on the item at `at`. */
export function listOfSlots(code: Code<Grammar>, range: Range, slots: Slot[], at: number): PlacedList {
  const [{ start }] = slots;
  const frameLine = code.outline.parent[start]?.line ?? -1;
  let headLine = code.indent(start) > 0 && code.rules.indentation === 'structure' ? code.previous(start) : frameLine;
  while (headLine > frameLine && code.indent(headLine) >= code.indent(start)) headLine = code.previous(headLine);
  return foundAmong(code, layerOf(range, [slots], headLine < 0 ? undefined : headLine), slots[at], () => undefined);
}

/** Whether any of these items of a list is a statement. */
export function holdsStatement(code: Code<Grammar>, range: Range, slots: Slot[], indices: number[]): boolean {
  if (!hasStatements(code.rules)) return false;
  const found = listOfSlots(code, range, slots, indices[0]);
  return (
    whyNoList(found) === NO_LIST.statements &&
    indices.slice(0, MOST_ASKED).some((at) => {
      const { takes, why = NO_LIST.statements } = rulingOf(code.rules, { ...found, at }) ?? {};
      return why === NO_LIST.statements && !takes?.(found.itemAt(at)) && code.hasCode(slots[at].start);
    })
  );
}
