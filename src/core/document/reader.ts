// Chooses the reader for a file and the layout options.
import { fixedSizeReader, paragraphReader, plainLines, startPatternReader } from '../lists/lines';
import type { View } from '../lists/list';
import type { ItemReader } from '../lists/siblings';
import type { Layout } from '../options/layout';
import { PARAGRAPHS, Refusal } from '../util/refusal';
import type { Watch } from '../util/patterns';
import type { Span } from '../util/span';
import type { Document } from './document';

/** What a key tells about the text. */
interface Key {
  field?: string | number;
  delimiter?: string;
  ignorePrefixes?: string[];
}

export interface Reading {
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
export function readerFor(document: Document, reading: Reading, header?: Span): ItemReader {
  const { layout, view = 'items', keys = [], watch = (): void => undefined, keepsPlaces } = reading;
  const { items = 'auto' } = layout;
  if (items === 'lines' || items === 'inline') return { lists: (span) => plainLines(document, span, false) };
  if (items === 'paragraphs') return paragraphReader(document);
  if (items === 'sections') {
    const reader = document.sectionReader();
    if (reader) return reader;
    throw new Refusal('This text has no sections, such as Markdown headings or INI and TOML tables.', [PARAGRAPHS]);
  }
  if (typeof items === 'number') return fixedSizeReader(document, items);
  if (typeof items === 'object') return startPatternReader(document, items.start, watch);

  return document.reader({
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
