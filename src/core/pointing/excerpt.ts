// A document as the editor's own thread may look at it: a large one only in part.
import type { FileKind, Language } from '../items/language';
import { languageOf } from '../languages';
import type { Layout } from '../options/layout';
import type { Settings } from '../options/settings';
import { unlessRefused } from '../support/refusal';
import { chooseLanguage, type Scope, findTarget, estimateRegion } from '../target/findTarget';
import type { Lines } from '../target/region';
import type { FoundTarget, State, Region } from '../target/target';
import type { Selection } from '../text/selection';

const MOST_CHARACTERS = 300_000;
const MOST_LINES = 10_000;

export interface Excerpt extends FileKind {
  lines: Lines;
  selections: Selection[];
}

export function languageIn(excerpt: Excerpt, settings: Settings, layout: Layout = {}): Language {
  const host = languageOf(excerpt, excerpt.lines.at(0));
  const lines = host.guestsIn && allLines(excerpt);
  return lines ? chooseLanguage(lines, host, { selections: excerpt.selections, layout, settings }) : host;
}

/** All the lines, unless reading them would hold up the editor. */
export function allLines({ lines }: Excerpt): string[] | undefined {
  if (lines.count > MOST_LINES) return undefined;
  const all = Array.from({ length: lines.count }, (_, line) => lines.at(line));
  return all.reduce((sum, line) => sum + line.length, 0) > MOST_CHARACTERS ? undefined : all;
}

/** The state that a command would start from. Nothing if it would refuse. */
type StateFinder = (layout: Layout, scope?: Scope) => (State & FoundTarget) | undefined;

/** The text is scanned once, however often it is asked. Nothing for a large document. */
export function stateFinder(excerpt: Excerpt, settings: Settings): StateFinder | undefined {
  const lines = allLines(excerpt);
  if (!lines) return undefined;
  const language = languageOf(excerpt, lines[0]);
  const request = { selections: excerpt.selections, settings, takesSelectedItems: true };
  return (layout, scope) =>
    unlessRefused(() => ({ lines, ...findTarget(lines, language, { ...request, layout, scope }) }));
}

/** The lines that a command would work on, or an estimate of them. */
export function regionIn(excerpt: Excerpt, settings: Settings, state: State | undefined, layout: Layout = {}): Region {
  return state?.target ?? estimateRegion(excerpt.lines, { selections: excerpt.selections, layout, settings });
}
