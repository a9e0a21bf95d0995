// The list that a cursor means: the innermost one whose order is shown to be free, or none.
import { CLOSERS, pairsIn } from '../../util/masked';
import type { Span } from '../../util/span';
import type { Code, Range } from '../blocks/code';
import { hasStatements, type Grammar } from '../blocks/grammar';
import { siblingsIn } from '../blocks/split';
import { nameIn } from '../names';
import { Inside } from '../../scan/outline';
import { noListAt, type ListAtCursor, type ListWish } from '../siblings';
import { textOf, type Slot } from '../slots';
import { FREE, type Ruling } from './form';
import type { PlacedList } from './found';
import { foundInBlocks } from './inBlocks';
import { foundInLine, type FindAt } from './inLine';
import { NO_LIST, noList } from './reasons';
import { areRows } from './rows';
import { rulingOf, whyNoList } from './ruling';
import { runsOf } from './runs';
import { shapeOf } from './shape';
import { unlessRefused, Refusal } from '../../util/refusal';

// Each step outwards reads its line again.
const MOST_STEPS = 40;
const LONGEST_LINE = 1000;
// The skeleton of a method in an object: `add() {}`, `add: function() {}`, `add: () => {}`. Or that of a `case`.
const HAS_BODY = /\(\)[^(){}]*\{\}$|^case\s/;

function finderFor(code: Code<Grammar>, whole: Range): FindAt {
  const isList = (found: PlacedList): boolean => rulingOf(code.rules, found) !== undefined;
  let steps = 0;
  const find: FindAt = (line, column) =>
    (steps++ < MOST_STEPS ? foundInLine(code, line, column, find) : undefined) ??
    foundInBlocks(code, whole, [line, column], find, isList);
  return find;
}

/** Brackets on the cursor's line that no form knows, such as a call's, are a part of the item around them. */
function defersToOuterList(found: PlacedList, ruling: Ruling | undefined): boolean {
  if (!found.isInLine || ruling?.defersToOuterList) return ruling?.defersToOuterList === true;
  // `tags: [a]` counts as a list of one, or the cursor would sort the keys around it.
  if (found.count === 1 && ruling?.why !== NO_LIST.expression)
    return !(ruling?.takes && found.opener !== '(' && /(?::|[:=]\s+)$/.test(found.lead));
  return !ruling || (ruling.why === NO_LIST.arguments && !ruling.takes?.(found.itemAt(found.at)));
}

/** The list whose rows this one is among, if it is a row. */
function findTableOf(rules: Grammar, found: PlacedList): PlacedList | undefined {
  const ruling = rulingOf(rules, found);
  // `x = (a, b)` is no row of a table, so the statements around it need not be read.
  const isUnnamed = found.opener in CLOSERS && !/=\s*$/.test(found.lead);
  const mayBeRow = isUnnamed && found.separator === ',' && (!ruling?.takes || ruling.isSequence);
  const table = mayBeRow ? found.outer() : undefined;
  return table?.code.once(() => areRows(table), table.itemAt) && rulingOf(rules, table) ? table : undefined;
}

function chooseList(rules: Grammar, innermost: PlacedList | undefined): PlacedList | undefined {
  for (let found = innermost; found; found = found.outer())
    if (!findTableOf(rules, found) && !defersToOuterList(found, rulingOf(rules, found))) return found;
  return undefined;
}

/** The innermost array. A row of a table stands for the rows, and a record is no array, so it gives the records. */
function chooseArray(
  rules: Grammar,
  innermost: PlacedList | undefined,
  isArray: (found: PlacedList) => boolean,
): PlacedList | undefined {
  for (let found = innermost; found; found = found.outer()) {
    if (!isArray(found)) continue;
    const table = findTableOf(rules, found);
    if (!table || !isArray(table)) return found;
  }
  return undefined;
}

function isOnName(code: Code<Grammar>, { start, end, top }: Slot, line: number, column: number): boolean {
  if (line !== start) return top <= line && line < start && code.hasCode(line);
  const name = nameIn(textOf(code.lines, { start, end: Math.min(end, start + 200) }), {
    names: code.rules.names,
    grammar: code.rules,
  });
  return column <= (name?.end ?? code.lines[line].search(/[({]|$/));
}

/** What a block holds, for a cursor on its head. */
function findBodyOf(
  code: Code<Grammar>,
  { start, end }: Slot,
  cursorLine: number,
  find: FindAt,
): PlacedList | undefined {
  const { parent } = code.outline;
  const isBody = (line: number): boolean => parent[line + 1]?.line === line && parent[line + 1]?.inside === Inside.Code;
  let line = Math.max(start, cursorLine);
  while (line < end - 1 && !isBody(line) && code.indent(code.next[line]) <= code.indent(start)) line++;
  if (line >= end) return undefined;
  const brace = code.masked({ start: line, end: line + 1 }).indexOf('{');
  if (line === end - 1) return brace < 0 ? undefined : find(line, brace + 1);
  // The file's last block may hold only comments.
  if (code.next[line] === code.lines.length) return undefined;
  const found = isBody(line) && parent[line + 1]?.end ? find(line, Infinity) : find(code.next[line], 0);
  return found && (found.slots?.[0].start ?? end) > line
    ? { ...found, isFromHead: found.slots !== undefined }
    : undefined;
}

/** The lines inside the string that holds the cursor's whole line. */
function textAround({ outline }: Code, line: number): Span | undefined {
  const frame = outline.parent[line];
  const isInside = (at: number): boolean =>
    outline.parent[at] === frame && (outline.parent[at + 1] === frame || frame?.closer === '');
  if (frame?.inside !== Inside.String || !isInside(line)) return undefined;
  let end = line;
  while (isInside(end)) end++;
  return { start: frame.line + 1, end };
}

/** The groups of imports at the top level, but for the one on this line. */
function otherImports(code: Code<Grammar>, whole: Range, line: number): string[][] {
  const { imports = code.rules.preamble } = code.rules;
  const groups: Slot[][] = [];
  for (const slot of code.once(() => siblingsIn(code, whole).lists.flat(), 'top level')) {
    if (!imports?.test(code.head(slot.start))) continue;
    if (groups.at(-1)?.at(-1)?.end === slot.top) groups[groups.length - 1].push(slot);
    else groups.push([slot]);
  }
  return groups
    .filter((group) => line < group[0].top || line >= group[group.length - 1].end)
    .map((group) => group.map((slot) => code.text(slot).trim()));
}

function listAround(
  code: Code<Grammar>,
  whole: Range,
  line: number,
  column: number,
  { isInsisted, wantsArray, listWith, removesCopies }: ListWish,
): ListAtCursor {
  const { rules } = code;
  const find = finderFor(code, whole);
  const refuseUnlessInsisted = (why: string, list: ListAtCursor): ListAtCursor => {
    if (isInsisted) return list;
    throw noList(why, list);
  };
  const innermost = find(line, column);
  const knownFor = (found: PlacedList): ListAtCursor | undefined =>
    found.isFromHead ? undefined : listWith?.(found.own);
  const placeRuns = (found: PlacedList, runs: Span[]): ListAtCursor => ({
    ...found.place(runs),
    shape: shapeOf(found, runs),
  });
  if (wantsArray) {
    // In C, `{1, 2}` may be an array or a record, so it counts only where there is no other array.
    const mayBeArray = (found: PlacedList): boolean =>
      found.separator === ',' && /[[{]/.test(found.opener) && rulingOf(rules, found)?.why === NO_LIST.fields;
    const array =
      chooseArray(rules, innermost, (found) => rulingOf(rules, found)?.isSequence === true) ??
      chooseArray(rules, innermost, mayBeArray);
    if (!array) throw noListAt(line, 'array');
    const list = knownFor(array) ?? placeRuns(array, [{ start: 0, end: array.count }]);
    const { why } = rulingOf(rules, array) ?? {};
    return why && !(removesCopies && why === NO_LIST.mixed) ? refuseUnlessInsisted(why, list) : list;
  }
  const text = innermost?.form ? undefined : textAround(code, line);
  if (text) return refuseUnlessInsisted(NO_LIST.text, { spans: [text] });

  function listOf(found: PlacedList | undefined, mayOpen: boolean): ListAtCursor {
    if (!found) throw noListAt(line);
    const own = rulingOf(rules, found) ?? {};
    // The order of mixed values may matter, but a copy among them is one still.
    const ruling: Ruling = removesCopies && own.why === NO_LIST.mixed ? { ...FREE, isSequence: true } : own;
    const slot = found.slots?.[found.at];
    const needsName =
      ruling.needsName ??
      (slot &&
        slot.end > slot.start + 1 &&
        ((ruling.kindOf && rules.names) ?? HAS_BODY.test(found.itemAt(found.at).shape)));
    const isPastName = needsName && slot && !found.isFromHead && !isOnName(code, slot, line, column);
    // In a body of one line, whoever insists means its statements, as they would in a longer one.
    const body = innermost?.isInLine && innermost.opener === '{' && innermost.count > 1 ? innermost : undefined;
    const unlessPastName = (list: ListAtCursor): ListAtCursor =>
      isPastName
        ? refuseUnlessInsisted(NO_LIST.pastName, body ? placeRuns(body, [{ start: 0, end: body.count }]) : list)
        : list;
    const known = knownFor(found);
    if (known) return unlessPastName(known);
    const isWholeArray = removesCopies && ruling.isSequence && ruling.takes === FREE.takes;
    const runs = isWholeArray ? [{ start: 0, end: found.count }] : runsOf(found, ruling, rules);
    // Alone at the top level, a block stands for what it holds.
    const isAlone =
      (found.isTop ?? ruling.needsName) &&
      runs.length === 1 &&
      runs[0].end - runs[0].start === 1 &&
      (hasStatements(rules) || found.count === 1);
    const opens = isAlone ? slot?.start === line && slot.end > line + 1 : runs.length === 0 && ruling.opensOthers;
    // Among a class's bases, the cursor does not mean its body.
    const isInHead =
      isPastName && /\w/.test(code.masked({ start: line, end: line + 1 }).slice(Math.max(0, column - 1)));
    const inner = mayOpen && opens && slot && !isInHead ? findBodyOf(code, slot, line, find) : undefined;
    if (inner) return listOf(inner, false);
    if (runs.length === 0)
      return refuseUnlessInsisted(ruling.why ?? whyNoList(found), placeRuns(found, runsOf(found, FREE, rules)));
    const withOtherKinds =
      ruling.areMembers && runs[0].end - runs[0].start === 1 && !found.isFromHead
        ? runsOf(found, { ...ruling, kindOf: undefined }, rules)
        : [];
    if (withOtherKinds.some(({ start, end }) => end - start > 1))
      return unlessPastName(refuseUnlessInsisted(NO_LIST.alone, placeRuns(found, withOtherKinds)));
    const others =
      ruling.imported === 'modules' && (rules.importOrders?.length ?? 0) > 1 ? otherImports(code, whole, line) : [];
    const named =
      ruling.imported &&
      rules.importOrders?.find(({ namedBy }) => namedBy && code.lines.some((text) => namedBy.test(text)))?.name;
    return unlessPastName({
      ...placeRuns(found, runs),
      imports: ruling.imported && { kind: ruling.imported, others, named },
    });
  }
  return listOf(chooseList(rules, innermost), true);
}

/** The only list in the line, for a cursor at its end. */
function onlyListIn(
  code: Code<Grammar>,
  whole: Range,
  line: number,
  column: number,
  wish: ListWish,
): ListAtCursor | undefined {
  const masked = code.masked({ start: line, end: line + 1 });
  if (!/^[\s,;]*$/.test(masked.slice(column)) || masked.length > LONGEST_LINE) return undefined;
  const lists = [...pairsIn(masked).keys()]
    .flatMap((opener) => unlessRefused(() => listAround(code, whole, line, opener + 1, wish)) ?? [])
    .filter(({ inline, shape }) => inline && shape?.count !== 1);
  return new Set(lists.map(({ inline }) => JSON.stringify(inline?.[0].items))).size === 1 ? lists[0] : undefined;
}

/** `whole` is the code's lines, less any front matter. */
export function listAt(...cursor: Parameters<typeof listAround>): ListAtCursor {
  try {
    const list = listAround(...cursor);
    return (list.shape?.count === 1 && !list.inline ? onlyListIn(...cursor) : undefined) ?? list;
  } catch (error) {
    const list = error instanceof Refusal ? onlyListIn(...cursor) : undefined;
    if (!list) throw error;
    return list;
  }
}
