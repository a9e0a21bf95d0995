// A document as the editor's own thread may look at it: a large one only in part.
import type { FileKind, Language } from '../items/language';
import { languageOf } from '../languages';
import type { Layout } from '../options/layout';
import type { Settings } from '../options/settings';
import { regionOf, type Lines, type Region } from '../target/region';
import type { Selection } from '../text/selection';
import { languageAt } from '../target/guest';
import { reachOf, startingState } from '../target/start';
import type { State } from '../target/state';
import { Refusal } from '../support/refusal';

const MOST_CHARACTERS = 300_000;
const MOST_LINES = 10_000;

export interface Excerpt extends FileKind {
  lines: Lines;
  selections: Selection[];
}

export function languageIn(excerpt: Excerpt, settings: Settings, layout: Layout = {}): Language {
  const host = languageOf(excerpt, excerpt.lines.at(0));
  const lines = host.guestsIn && allLines(excerpt);
  return lines ? languageAt(host, lines, excerpt.selections, reachOf(excerpt.selections, settings, layout)) : host;
}

/** All the lines, unless reading them would hold up the editor. */
export function allLines({ lines }: Excerpt): string[] | undefined {
  if (lines.count > MOST_LINES) return undefined;
  const all = Array.from({ length: lines.count }, (_, line) => lines.at(line));
  return all.reduce((sum, line) => sum + line.length, 0) > MOST_CHARACTERS ? undefined : all;
}

/** The state that a command would start from, if the document is small and the command would not refuse. */
export function stateIn(excerpt: Excerpt, settings: Settings, layout: Layout): State | undefined {
  const lines = allLines(excerpt);
  const setup = { language: languageIn(excerpt, settings, layout), layout, watch: (): void => undefined };
  try {
    return lines && startingState(lines, excerpt.selections, settings, setup);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

export function regionIn(excerpt: Excerpt, settings: Settings): Region {
  const { whenNothingSelected } = settings;
  const state = whenNothingSelected === 'list' ? stateIn(excerpt, settings, {}) : undefined;
  return state?.region ?? regionOf(excerpt.lines, excerpt.selections, whenNothingSelected);
}
