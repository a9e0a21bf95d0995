// Chooses the reader for a file and the layout options.
import type { Key } from '../options/key';
import type { Layout } from '../options/layout';
import type { Watch } from '../text/patterns';
import type { Span } from '../text/span';
import { blockReader } from './blocks';
import { ANY_LANGUAGE, type Language } from './languages';
import { fixedSizeReader, paragraphReader, plainLines, startPatternReader } from './lines';
import type { View } from './list';
import { markdownReader } from './markdown';
import type { ItemReader } from './siblings';
import { tableReader } from './table';

export interface Reading {
  language: Language | undefined;
  layout: Layout;
  view: View;
  /** The step's keys, whose field names and delimiter tell about a table. */
  keys: Key[];
  watch: Watch;
}

export function fieldNames(keys: Key[]): string[] {
  return keys.flatMap(({ field }) => (typeof field === 'string' ? [field] : []));
}

/** `header` holds the lines that the user says are one. */
export function readerFor(
  lines: string[],
  { language, layout, view, keys, watch }: Reading,
  header?: Span,
): ItemReader {
  const { items = 'auto' } = layout;
  if (items === 'lines' || items === 'inline') return { lists: (span) => plainLines(lines, span, false) };
  if (items === 'paragraphs') return paragraphReader(lines);
  if (typeof items === 'number') return fixedSizeReader(lines, items);
  if (typeof items === 'object') return startPatternReader(lines, items.start, watch);

  if (language?.syntax === 'markdown') return markdownReader(lines, view);
  if (view === 'lines' && language?.isData) return { lists: () => [] };
  if (language?.syntax === 'table') {
    const delimiter = keys.find((key) => key.delimiter && key.delimiter !== ' ')?.delimiter;
    return tableReader(lines, language, { header, wantedNames: fieldNames(keys), delimiter });
  }
  const isCode = language !== undefined && language.syntax !== 'lines';
  if (view !== 'lines' && (isCode || items === 'blocks')) return blockReader(lines, isCode ? language : ANY_LANGUAGE);
  const first = lines[0].startsWith('#!/') ? 1 : 0;
  return { lists: ({ start, end }) => plainLines(lines, { start: Math.max(start, first), end }, view === 'items') };
}
