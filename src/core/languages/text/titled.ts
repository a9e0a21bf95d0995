// The lines of a plain list that title it, and so stay when its entries change places.
import { blockReader } from '../../items/blocks';
import type { Grammar } from '../../items/blocks/grammar';
import { lineComment } from '../../items/scan/comments';
import { scanFor } from '../../items/scan/scanner';
import type { ItemReader, Siblings } from '../../items/siblings';
import { lazy } from '../../support/lazy';

const HEADING = /^#+(?= |$)/;
const UNDER_HEADINGS: Grammar = {
  scan: scanFor(lineComment('#', HEADING)),
  continuations: [],
  indentation: 'none',
  isVerbatim: true,
};

/** Whether the lines are the output of `ls -l`. */
function opensWithTotal([first, second = '']: string[]): boolean {
  return /^total \d\S*$/.test(first) && /^[-dl][-r][-w]/.test(second);
}

/** `plain`, less the total of a listing, or the `#` headings of a list that has them above most paragraphs. */
export function belowTitles(lines: string[], plain: ItemReader): ItemReader {
  const blocks = lazy(() => blockReader(lines, UNDER_HEADINGS, 'items'));
  const mayBeHeaded = lazy(() => lines.some((text, line) => lines[line - 1] === '' && HEADING.test(text)));
  const first = opensWithTotal(lines) ? 1 : 0;
  return {
    ...plain,
    lists({ start, end }, mayDescend): Siblings[] {
      const headed = mayBeHeaded() ? blocks().lists({ start, end }, false) : [];
      return headed.some(({ isHeaded }) => isHeaded)
        ? headed
        : plain.lists({ start: Math.max(first, start), end }, mayDescend);
    },
  };
}
