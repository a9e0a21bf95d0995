// Under the setting's value "auto": the list that a command takes by itself, because the cursor is in it.
import type { Document } from '../document/document';
import { BULLET } from '../util/bullets';
import { regex } from '../util/patterns';
import { Refusal, unlessRefused } from '../util/refusal';
import { forward, type Selection } from '../util/selection';
import { findListsAtCursors, type Cursors } from './atCursor';
import { documentAt } from './guest';
import { listsIn, listOf, toPlan } from './plan';
import type { FoundTarget } from './target';

/** A list that is there but cannot be taken apart is no reason to take the file in its place. */
function ifAny(find: () => FoundTarget): FoundTarget | undefined {
  try {
    return find();
  } catch (error) {
    if (error instanceof Refusal && error.reason !== 'tangledList') return undefined;
    throw error;
  }
}

// An indented line, or one with a bullet. Any other may be a title or a sentence.
const OF_OUTLINE = regex`^(?:\s|${BULLET} )`;

// From a cursor in the name of `"users": [`, `users:` or `users: User[] = [` up to the value.
const TO_VALUE = /^[\p{L}\p{N}_$."' -]{0,200}?(?::[^=,{"'\n]{1,80}=|=>|[:=])\s*(?=\[|$|#)/u;

/** A cursor just inside the array that the name at this one stands for. */
function intoValue(lines: string[], cursor: Selection): Selection {
  const [line, column] = forward(cursor);
  const start = column + (TO_VALUE.exec(lines[line].slice(column, column + 400))?.[0].length ?? NaN);
  if (lines[line][start] === '[') return [line, start + 1, line, start + 1];
  const next = start > column ? lines.findIndex((text, at) => at > line && /^\s*[^\s#]/.test(text)) : -1;
  const opener = /^(\s*)(?:-(?= |$)|\[)/.exec(lines[next] ?? '');
  if (opener && opener[1].length >= lines[line].search(/[^\s-]/))
    return [next, opener[0].length, next, opener[0].length];
  throw new Refusal(`There is no name of an array at line ${line + 1}. Put the cursor on one.`, [], 'nothingAtCursor');
}

export function findNamedArrays(file: Document, cursors: Selection[]): FoundTarget {
  const selections = cursors.map((cursor) => intoValue(file.lines, cursor));
  return findListsAtCursors(file, { selections, wantsArray: true, isInsisted: true });
}

function hasCopies(found: FoundTarget): boolean {
  const { document, target } = found;
  const lists =
    target.kind === 'inline'
      ? target.lists.map(({ items }) =>
          items.map(([line, start, last, end]) => document.lines[line].slice(start, last > line ? undefined : end)),
        )
      : listsIn(document, target, { layout: {} }).map(
          (siblings) => listOf(document.lines, toPlan(document.lines, siblings)).texts,
        );
  return lists.some((texts) => new Set(texts).size < texts.length);
}

/**
 * Nothing if the command means the file. A picker shows its result first, so it takes any inner list or array. Any other command
 * takes only a list of code or an array of data, and refuses where that is not free to be reordered.
 */
export function findPointedList(file: Document, cursors: Cursors, isForPicker: boolean): FoundTarget | undefined {
  const [line, column] = forward(cursors.selections[0]);
  // This spares the usual case a look at the text: the file was just opened, or is a plain list.
  if ((line === 0 && column === 0) || file.language.isText === 'log') return undefined;
  if (file.language.isText === 'prose') {
    const isInOutline = isForPicker && cursors.wantsBlocks && OF_OUTLINE.test(file.lines[line]);
    const found = isInOutline ? ifAny(() => findListsAtCursors(file, cursors)) : undefined;
    return found?.shape && found.shape.count > 1 ? { ...found, in: 'list' } : undefined;
  }
  const document = documentAt(file, cursors.selections, 'list');
  const surroundings = document.reader().surroundingsAt?.(line, column);
  const mayBeOnName = isForPicker && document.language.grammar !== undefined && surroundings !== 'markup';
  const named = mayBeOnName ? ifAny(() => findNamedArrays(file, cursors.selections)) : undefined;
  if (named && named.shape?.count !== 1) return { ...named, in: 'value' };
  if (!surroundings) return undefined;
  const find = (more: Partial<Cursors> = {}): FoundTarget => ({
    ...findListsAtCursors(file, { ...cursors, ...more }),
    in: more.wantsArray ? 'array' : 'list',
  });
  if (surroundings === 'code' && !isForPicker) return find();
  const inner = cursors.removesCopies && !isForPicker ? unlessRefused(find) : undefined;
  if (inner && (inner.shape?.isInner || inner.target.kind === 'inline') && hasCopies(inner)) return inner;
  const array = surroundings === 'markup' ? undefined : ifAny(() => find({ wantsArray: true, isInsisted: true }));
  if (!isForPicker) return array?.shape?.isInner ? find({ wantsArray: true }) : undefined;
  if (array?.shape?.isInRecord) return array;
  const list = ifAny(find);
  // A cursor in `<string name="a" lang="en">` points at that element, and not at its attributes.
  const isTooSmall = list?.shape?.count === 1 || (surroundings === 'markup' && list?.target.kind === 'inline');
  return [isTooSmall ? undefined : list, array].find((found) => found?.shape?.isInner);
}
