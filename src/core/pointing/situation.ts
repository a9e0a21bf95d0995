// What the cursor is in, by which the menu tells the commands that fit.
import { PLAIN_REQUEST } from '../items/language';
import type { Settings } from '../options/settings';
import { unlessRefused } from '../support/refusal';
import { looksLikeMarker, opensRegion } from '../text/markerLines';
import { isEmpty, spansLines } from '../text/selection';
import { allLines, languageIn, stateFinder, type Excerpt } from './excerpt';

/** Selected: `lines`, several `texts`, or a `part` of one line. At the cursor: the others. */
export type Situation = 'lines' | 'texts' | 'part' | 'marked' | 'heading' | 'list' | 'table' | 'mappings';

function atCursor(excerpt: Excerpt, lines: string[], settings: Settings): Situation[] {
  const [, , line] = excerpt.selections[0];
  const language = languageIn(excerpt, settings);
  const reader = language.reader(lines, PLAIN_REQUEST);
  const isIn: Partial<Record<Situation, unknown>> = {
    marked: opensRegion(lines.slice(0, line + 1).findLast(looksLikeMarker) ?? ''),
    heading: /^\s*[#[]/.test(lines[line]) && language.sectionReader?.(lines)?.hasHeadingAt?.(line),
    list: stateFinder(excerpt, settings)?.({}, 'list'),
    table: reader.tableAt?.(line),
    mappings: language.isMappings,
  };
  return (Object.keys(isIn) as Situation[]).filter((situation) => isIn[situation]);
}

/** The likeliest first. */
export function situationsIn(excerpt: Excerpt, settings: Settings): Situation[] {
  const selected = excerpt.selections.filter((selection) => !isEmpty(selection));
  if (selected.some(spansLines)) return ['lines'];
  if (selected.length > 0) return selected.length > 1 ? ['texts', 'part'] : ['part', 'list'];
  const lines = allLines(excerpt);
  return lines ? (unlessRefused(() => atCursor(excerpt, lines, settings)) ?? []) : ['list'];
}
