import type { Punctuation } from '../../lists/punctuation';
import { type Siblings } from '../../lists/siblings';
import { Slots, textOf } from '../../lists/slots';

// A quote is Markdown behind a `>`. Its lists are found in a text without that mark, and are written back with it.

export const QUOTE_MARK = /^\s*> ?/;
// `[!todo] Errands`
const CALLOUT_TITLE = /^\s*\[![\w-]+\]/;
// An empty heading, which no list crosses.
const DIVIDER = '#';

/** Each line of a quote without its mark. A callout's title and all lines outside are dividers. */
export function unquoted(lines: string[], isInQuote: (line: number) => boolean): string[] {
  return lines.map((text, line) => {
    const inner = text.replace(QUOTE_MARK, '');
    return isInQuote(line) && !CALLOUT_TITLE.test(inner) ? inner : DIVIDER;
  });
}

/** A list of the `inner` lines, as one of `lines`. `isPadded`: the quote's blank lines have a space after their mark. */
export function requoted(siblings: Siblings, lines: string[], inner: string[], isPadded: boolean): Siblings {
  const { childrenOf, table, blankLine } = siblings;
  const markAt = (line: number): string => QUOTE_MARK.exec(lines[line])?.[0] ?? '';
  const mark = markAt(siblings.slots.start(0));
  const behind = (own: string, texts: string[]): string[] =>
    texts.map((text) => (text || isPadded ? own + text : own.trimEnd()));

  function punctuationOf(slots: Slots, isScattered: boolean): Punctuation {
    const own = siblings.punctuationOf?.(slots, isScattered);
    const strip = own?.strip ?? ((index: number): string => textOf(inner, slots.at(index)));
    return {
      strip,
      fitsAsItIs: own ? own.fitsAsItIs : (): boolean => true,
      dress(placement): string[] {
        const { index = 0, text } = placement;
        return behind(markAt(slots.start(index)), own?.dress(placement) ?? (text ?? strip(index)).split('\n'));
      },
      formatForeignLines: (line) => (own?.formatForeignLines ?? String)(line.replace(QUOTE_MARK, '')),
    };
  }

  return {
    ...siblings,
    punctuationOf,
    blankLine: behind(mark, [blankLine ?? ''])[0],
    childrenOf:
      childrenOf && ((item): Siblings[] => childrenOf(item).map((own) => requoted(own, lines, inner, isPadded))),
    table: table && {
      ...table,
      headerWith: (name) => behind(mark, table.headerWith(name)),
      rowOf: (cells, isHeader) => behind(isHeader ? mark : '', table.rowOf(cells, isHeader)),
      // A total gets no new cell, which Markdown allows.
      footer: undefined,
    },
  };
}
