// The attributes of each tag, as mappings.
import { isBlank } from '../../text/lines';
import { pairsIn } from '../../text/masked';
import { CommaLists } from '../blocks/commaLists';
import type { Grammar } from '../blocks/grammar';
import { textConstraints } from '../blocks/holds';
import { itemsIn, SPACE } from '../inline/items';
import type { EntryName, Mapping } from '../list';
import type { ScannedText } from '../scan/scannedText';

// A template may decide which attributes there are.
const DIRECTIVE = /\{[%#]|<[%?]|^\{\{/;
// These override the attributes before them.
const SPREAD = /^(?:\{\s*\.\.\.|v-bind=)/;

function nameOf(attribute: string): EntryName | undefined {
  // Svelte's `{id}` is short for `id={id}`.
  const name = /^\{(\w+)\}$|^[^\s=]+/.exec(attribute)?.findLast(Boolean);
  return name && !SPREAD.test(attribute) ? { steps: [name], alias: name.toLowerCase() } : undefined;
}

export function tagsIn(
  document: ScannedText,
  grammar: Grammar,
  onLeft: (line: number, why: string) => void,
): Mapping[] {
  const { lines } = document;
  const outline = document.outline(grammar.scan, true);
  const lists = new CommaLists(lines, outline);
  const { joined } = lists;
  return [...outline.tags].flatMap(({ line, column = 0, end }): Mapping[] => {
    if (!end) return [];
    const from = joined.offsetOf(line, column);
    const [text, masked] = [joined.text, lists.masked()].map((all) =>
      all.slice(from, joined.offsetOf(end.line, end.column)),
    );
    const content = { start: 0, end: text.length };
    const { items } = itemsIn(
      { text, masked, pairs: pairsIn(masked), content, tags: [] },
      { ...content, separator: SPACE },
    );
    if (items.length < 2) return [];
    const texts = items.map(({ start, end: after }) => text.slice(start, after));
    const between =
      items.map(({ start }, at) => text.slice(items[at - 1]?.end ?? 0, start)).join('') +
      text.slice(items[items.length - 1].end);
    // Before `/>`, a value without quotes would take the slash.
    const isTight =
      /\S$/.test(text) && lines[end.line][end.column] === '/' && texts.some((own) => /^[^=]+=[^"'{]/.test(own));
    const hasDirective = items.some(({ start, end: after }) => DIRECTIVE.test(masked.slice(start, after)));
    if (hasDirective || isTight || !isBlank(between.replaceAll('\n', '')) || items[0].start === 0) {
      onLeft(line, 'has more than attributes in it');
      return [];
    }
    const tag = /[^<\s]*$/.exec(lines[line].slice(Math.max(0, column - 200), column))?.[0] ?? '';
    return [
      {
        items: items.map(({ start, end: after }) => ({ start: from + start, end: from + after })),
        lines: { start: line, end: end.line + 1 },
        named: { path: [tag], names: texts.map(nameOf) },
        constraints: () => textConstraints(grammar, { heads: texts, document, start: [line, column] }),
      },
    ];
  });
}
