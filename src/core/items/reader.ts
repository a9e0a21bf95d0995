// Chooses the reader for a file and the layout options.
import type { Layout } from '../options/layout';
import { PARAGRAPHS, Refusal } from '../support/refusal';
import type { Watch } from '../text/patterns';
import type { Span } from '../text/span';
import type { Language } from './language';
import { fixedSizeReader, paragraphReader, plainLines, startPatternReader } from './lines';
import type { View } from './list';
import type { ItemReader } from './siblings';

/** What a key tells about the text. */
interface Key {
  field?: string | number;
  delimiter?: string;
  ignorePrefixes?: string[];
}

export interface Reading {
  language: Language;
  layout: Layout;
  /** Left out, the items. */
  view?: View;
  keys?: Key[];
  /** Needed only for a pattern in `items`. */
  watch?: Watch;
  /** The step only removes or rewrites items, so it may look across headings. */
  keepsPlaces?: boolean;
}

export function fieldNames(keys: Key[] = []): string[] {
  return keys.flatMap(({ field }) => (typeof field === 'string' ? [field] : []));
}

/** `header` holds the lines that the user says are one. */
export function readerFor(lines: string[], reading: Reading, header?: Span): ItemReader {
  const { language, layout, view = 'items', keys = [], watch = (): void => undefined, keepsPlaces } = reading;
  const { items = 'auto' } = layout;
  if (items === 'lines' || items === 'inline') return { lists: (span) => plainLines(lines, span, false) };
  if (items === 'paragraphs') return paragraphReader(lines);
  if (items === 'sections') {
    const reader = language.sectionReader?.(lines);
    if (reader) return reader;
    throw new Refusal('This text has no sections, such as Markdown headings or INI and TOML tables.', [PARAGRAPHS]);
  }
  if (typeof items === 'number') return fixedSizeReader(lines, items);
  if (typeof items === 'object') return startPatternReader(lines, items.start, watch);

  return language.reader(lines, {
    view,
    header,
    reorders: !keepsPlaces,
    sortsHashLines: keys.some(({ ignorePrefixes = [] }) => ignorePrefixes.some((prefix) => prefix.startsWith('#'))),
    isFooterGiven: layout.footer !== undefined,
    wantsBlocks: items === 'blocks',
    wantedNames: fieldNames(keys),
    delimiter: keys.find((key) => key.delimiter && key.delimiter !== ' ')?.delimiter,
  });
}
