// What the cursor is in, by which the menu tells the commands that fit.
import type { Document } from '../document/document';
import type { Settings } from '../options/settings';
import { unlessRefused } from '../util/refusal';
import { chooseDocument, findTarget } from '../scope/findTarget';
import { looksLikeMarker, opensRegion } from '../util/markerLines';
import { isEmpty, spansLines, type Selection } from '../util/selection';
import { wholeDocument, type Excerpt } from './excerpt';
import { hasKeys } from '../lists/mappings/keys';

/** Selected: `lines`, several `texts`, or a `part` of one line. At the cursor: the others. */
export type Situation = 'lines' | 'texts' | 'part' | 'marked' | 'heading' | 'list' | 'table' | 'mappings';

function atCursor(file: Document, selections: Selection[], settings: Settings): Situation[] {
  const [[, , line], { lines }] = [selections[0], file];
  const request = { selections, layout: {}, settings };
  const document = chooseDocument(file, request);
  const isIn: Partial<Record<Situation, unknown>> = {
    marked: opensRegion(lines.slice(0, line + 1).findLast(looksLikeMarker) ?? ''),
    heading: /^\s*[#[]/.test(lines[line]) && document.sectionReader()?.hasHeadingAt?.(line),
    list: unlessRefused(() => findTarget(file, { ...request, scope: 'list' })),
    table: document.reader().tableAt?.(line),
    mappings: document.language.isMappings,
  };
  return (Object.keys(isIn) as Situation[]).filter((situation) => isIn[situation]);
}

/** The likeliest first. */
export function situationsIn(excerpt: Excerpt, settings: Settings): Situation[] {
  const selected = excerpt.selections.filter((selection) => !isEmpty(selection));
  if (selected.some(spansLines)) return ['lines'];
  if (selected.length > 0) return selected.length > 1 ? ['texts', 'part'] : ['part', 'list'];
  const file = wholeDocument(excerpt);
  return file ? (unlessRefused(() => atCursor(file, excerpt.selections, settings)) ?? []) : ['list'];
}

/** What a text must have for a command to do anything. */
export type Need = 'sections' | 'keys' | 'template' | 'markers' | 'bullets' | 'indentation' | 'blankLines' | 'texts';

/** A document that is too large to read here may have anything. */
export function needsMetIn(excerpt: Excerpt, hasTemplate: () => boolean): (need: Need) => boolean {
  const file = wholeDocument(excerpt);
  const hasLine = (pattern: RegExp): boolean => !file || file.lines.slice(0, -1).some((text) => pattern.test(text));
  const has: Record<Need, () => unknown> = {
    sections: () => !file || unlessRefused(() => file.sectionReader()),
    keys: () => !file || [file, ...file.guests].some(({ language }) => language.grammar && hasKeys(language.grammar)),
    template: hasTemplate,
    markers: () => !file || file.lines.some(looksLikeMarker),
    bullets: () => !file || (!file.language.grammar && file.lines.some((text) => /^[\s>]*- /.test(text))),
    indentation: () => hasLine(/^\s+\S/),
    blankLines: () => hasLine(/^\s*$/),
    texts: () => excerpt.selections.length > 1,
  };
  return (need) => Boolean(has[need]());
}
