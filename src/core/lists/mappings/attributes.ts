// The attributes of each tag, as mappings.
import type { InlineList } from '../inline/inlineList';
import { itemsIn, SPACE } from '../inline/items';
import { Passage } from '../inline/passage';
import type { MappingFinder } from '../language';
import type { EntryName } from '../list';
import { ATTRIBUTE_SPREAD } from '../spread';

// A template may decide which attributes there are.
const DIRECTIVE = /\x02|\{[%#]|<[%?]|^\{\{/;

function nameOf(attribute: string): EntryName | undefined {
  // Svelte's `{id}` is short for `id={id}`.
  const name = /^\{(\w+)\}$|^[^\s=]+/.exec(attribute)?.findLast(Boolean);
  return name && !ATTRIBUTE_SPREAD.test(attribute) ? { steps: [name], alias: name.toLowerCase() } : undefined;
}

export const mappingsInTags: MappingFinder = (code, onLeft) => {
  const passage = new Passage(code);
  const { text, lines } = passage;
  return [...code.outline.tags].flatMap((frame): InlineList[] => {
    const { line, column = 0, end } = frame;
    const inside = passage.insideOf(frame);
    const { items } = end ? itemsIn(passage.line(), { ...inside, separator: SPACE }) : { items: [] };
    if (!end || items.length < 2) return [];
    const texts = items.map((item) => text.slice(item.start, item.end));
    const gaps = [...items, { start: inside.end }].map(({ start }, at) =>
      text.slice(items[at - 1]?.end ?? inside.start, start),
    );
    // Before `/>`, a value without quotes would take the slash.
    const isTight = /^\S\//.test(text.slice(inside.end - 1)) && texts.some((own) => /^[^=]+=[^"'{]/.test(own));
    const hasDirective = items.some((item) => DIRECTIVE.test(passage.line().masked.slice(item.start, item.end)));
    if (hasDirective || isTight || gaps.some((gap) => /\S/.test(gap)) || gaps[0] === '') {
      onLeft(line, 'has more than attributes in it');
      return [];
    }
    const tag = /[^<\s]*$/.exec(lines[line].slice(Math.max(0, column - 200), column))?.[0] ?? '';
    const named = { path: [tag], names: texts.map(nameOf) };
    return [passage.listOf(items, { lines: { start: line, end: end.line + 1 }, named })];
  });
};
