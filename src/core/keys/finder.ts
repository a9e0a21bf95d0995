import type { List } from '../lists/list';
import type { Key } from './key';
import { firstLine } from '../util/lines';
import { mapWatched } from '../util/patterns';
import type { Context } from './context';
import { placeOf } from './places';
import type { Found } from './places/place';
import { nameIn } from '../lists/names';

/** Hands `use` what the key's place holds in each item. `offset` is where the searched line starts in the item. */
export type Finder = <Result>(
  list: List,
  use: (found: Found | undefined, index: number, offset: number) => Result,
) => Result[];

function lineOfItem(text: string, line: number): { text: string; offset: number } {
  const lines = text.split('\n');
  const index = line > 0 ? line - 1 : lines.length + line;
  const offset = lines.slice(0, Math.max(0, index)).reduce((sum, before) => sum + before.length + 1, 0);
  return { text: lines[index] ?? '', offset };
}

export function titlesOf({ titles, texts }: List): { text: string; offset: number }[] | undefined {
  return titles?.map(({ start, end }, index) => ({ text: texts[index].slice(start, end), offset: start }));
}

function whole(text: string): Found {
  return { start: 0, end: text.length, text };
}

export function finderOf(key: Key, context: Context): Finder {
  const place = placeOf(key, context);
  const { line, regex } = key;
  const find: Finder = (list, use) => {
    const parts = context.pointedParts;
    if (parts) return list.texts.map((_, index) => use(whole(parts.get(list.lineOf(index)) ?? ''), index, 0));

    const seesWholeItem =
      !place || regex !== undefined || key.json !== undefined || key.name || (list.dialect && key.field !== undefined);
    const seesTitle = place !== undefined && regex === undefined && key.json === undefined;
    const picked =
      line === undefined ? (seesTitle ? titlesOf(list) : undefined) : list.texts.map((text) => lineOfItem(text, line));
    const texts = picked?.map(({ text }) => text) ?? (seesWholeItem ? list.texts : list.texts.map(firstLine));
    const locate = place?.(texts, list) ?? whole;
    const visit = (text: string, index: number): ReturnType<typeof use> =>
      use(locate(text), index, picked?.[index].offset ?? 0);
    return regex === undefined ? texts.map(visit) : mapWatched(context.watch, regex, texts, visit);
  };
  const countIn = (list: List): number => find(list, Boolean).filter(Boolean).length;
  return (list, use) => {
    // Where the lines above the items say what they are, the key is read from those if more of them have it.
    const { notes, texts } = list;
    // The name is among them, and is the item's own text where they give none.
    const titles = notes && {
      ...list,
      texts: key.name ? notes.map((note, at) => (nameIn(note, context.language) ? note : texts[at])) : notes,
    };
    if (!titles || (!key.name && countIn(titles) <= countIn(list))) return find(list, use);
    return find(titles, (found, index) => use(found && { start: 0, end: 0, text: found.text }, index, 0));
  };
}
