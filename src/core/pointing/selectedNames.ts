import { regionIn, stateFinder, type Excerpt } from './excerpt';
import { nameIn } from '../lists/names';
import { MARKER } from '../languages/markdown/classify';
import { languageOf } from '../languages';
import type { Language } from '../lists/language';
import type { Settings } from '../options/settings';
import { listsIn, listOf, toPlan } from '../scope/plan';
import type { State } from '../scope/target';
import { firstLine } from '../util/lines';
import { unlessRefused, Refusal } from '../util/refusal';
import { forward } from '../util/selection';
import type { Span } from '../util/span';

// The entries that selected text gives a template. They are names and not whole lines, so that it fits other files.

const MOST_ENTRIES = 10_000;

/** `port` for `port: 80`, and `draft` for `"draft",`. Among notes, a name counts only if most lines have one. */
function namesOf(items: string[], language: Language): string[] {
  const texts = items.map((item) => item.trim().replace(/,$/, '')).filter(Boolean);
  const names = texts.map((text) => nameIn(text, language));
  const areNamed = language.grammar !== undefined || names.filter(Boolean).length * 2 > texts.length;
  return texts.map((text, at) => firstLine(areNamed && names[at] ? text.slice(names[at].start, names[at].end) : text));
}

/** In code and data, without their comments and inner lines. */
function itemsOfCode({ document, target }: State): string[] {
  const { lines, language } = document;
  const lists =
    language.grammar && target.kind === 'lines'
      ? unlessRefused(() => listsIn(document, target, { layout: {} }))
      : undefined;
  return lists?.flatMap((siblings) => listOf(lines, toPlan(lines, siblings)).texts) ?? [];
}

export function selectedNames(excerpt: Excerpt, settings: Settings): string[] {
  const { lines, selections } = excerpt;
  const state = stateFinder(excerpt, settings)?.({});
  const language = state?.document.language ?? languageOf(excerpt, lines.at(0));
  const ranges = selections.map(forward);
  const parts = ranges.every(([first, from, last, to]) => first === last && from < to)
    ? ranges.map(([line, from, , to]) => lines.at(line).slice(from, to))
    : [];
  if (parts.length > 1) return namesOf(parts, language);
  if (parts[0]?.includes(',')) return namesOf(parts[0].split(','), language);
  const { spans } = regionIn(excerpt, settings, state);
  if (spans.reduce((count, { start, end }) => count + end - start, 0) > MOST_ENTRIES) {
    throw new Refusal(
      'More than 10,000 lines are too many for the settings. Keep the file open, and choose it in Sort by Template.',
    );
  }
  const items = state ? itemsOfCode(state) : [];
  const linesOf = ({ start, end }: Span): string[] =>
    Array.from({ length: end - start }, (_, at) => lines.at(start + at).replace(MARKER, ''));
  return namesOf(items.length > 0 ? items : spans.flatMap(linesOf), language);
}
