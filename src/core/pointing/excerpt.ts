// A document as the editor's own thread may look at it: a large one only in part.
import { Document } from '../document/document';
import type { FileKind } from '../lists/language';
import { languageOf } from '../languages';
import type { Layout } from '../options/layout';
import type { Settings } from '../options/settings';
import { unlessRefused } from '../util/refusal';
import { estimateRegion, findTarget, type Scope } from '../scope/findTarget';
import type { Lines } from '../scope/region';
import type { FoundTarget, Region, State } from '../scope/target';
import type { Selection } from '../util/selection';

const MOST_CHARACTERS = 300_000;
const MOST_LINES = 10_000;

export interface Excerpt extends FileKind {
  lines: Lines;
  selections: Selection[];
}

/** All the text, unless reading it would hold up the editor. */
export function wholeDocument(excerpt: Excerpt): Document | undefined {
  const { count, at } = excerpt.lines;
  if (count > MOST_LINES) return undefined;
  const lines = Array.from({ length: count }, (_, line) => at(line));
  const length = lines.reduce((sum, line) => sum + line.length, 0);
  return length > MOST_CHARACTERS ? undefined : new Document(lines, languageOf(excerpt, lines[0]));
}

/** The state that a command would start from. Nothing if it would refuse. */
type StateFinder = (layout: Layout, scope?: Scope) => FoundTarget | undefined;

/** The text is scanned once, however often it is asked. Nothing for a large document. */
export function stateFinder(excerpt: Excerpt, settings: Settings): StateFinder | undefined {
  const file = wholeDocument(excerpt);
  const request = { selections: excerpt.selections, settings, takesSelectedItems: true, isByHand: true };
  return (
    file &&
    ((layout, scope): FoundTarget | undefined => unlessRefused(() => findTarget(file, { ...request, layout, scope })))
  );
}

/** The lines that a command would work on, or an estimate of them. */
export function regionIn(excerpt: Excerpt, settings: Settings, state: State | undefined, layout: Layout = {}): Region {
  return state?.target ?? estimateRegion(excerpt.lines, { selections: excerpt.selections, layout, settings });
}
