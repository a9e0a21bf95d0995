// A sort of the keys of every mapping in the region.
import { firstFitsStay, keyOfEntry, keysKeepOrder } from '../items/blocks/holds';
import type { Language, Mapping } from '../items/language';
import { bareList, type Constraint } from '../items/list';
import type { Reading } from '../items/reader';
import type { Siblings } from '../items/siblings';
import { ownLines } from '../region/region';
import { traced, type State, type Traced } from '../region/state';
import { kindOf, type Step } from '../steps';
import { Application, type StepResult } from '../steps/application';
import type { StepRun } from '../steps/step';
import { Refusal } from '../support/refusal';
import { firstIndex } from '../support/search';
import { conflictsIn, holdsMarker } from '../text/conflicts';
import { Joined } from '../text/joined';
import type { Span } from '../text/span';
import { counted } from '../text/wording';
import { listsOf, sortedInPlace } from './nested';
import type { Setup } from './setup';

// More of an entry than this is its value.
const LONGEST_ENTRY = 2000;

function sortedInBraces(lines: string[], mappings: Mapping[], { grammar }: Language, application: Application): Traced {
  const joined = new Joined(lines);
  const { text } = joined;
  const startOf = (at: number): number => mappings[at].entries[0].start;
  const why = (): string => 'a spread stays in place';

  function orderOf({ entries, fixed }: Mapping): number[] {
    const texts = entries.map(({ start, end }) => text.slice(start, Math.min(end, start + LONGEST_ENTRY)));
    const list = bareList(texts, (index) => joined.positionOf(entries[index].start)[0]);
    const constraints = (): Constraint[] => [
      ...fixed.flatMap((item) => [item, item + 1]).map((item) => ({ item, why })),
      ...firstFitsStay(grammar, lines, joined.positionOf(entries[0].start), entries.length),
      ...keysKeepOrder(texts.length, (item) => keyOfEntry(texts[item])),
    ];
    return Array.from(application.apply({ ...list, constraints })) as number[];
  }

  const pieces: Span[] = [];

  /** Adds the stretch, with the mappings in it from the one at `first` onwards sorted. */
  function write({ start, end }: Span, first: number): void {
    let done = start;
    const next = (): number =>
      Math.max(
        first,
        firstIndex(mappings.length, (at) => startOf(at) >= done),
      );
    for (let at = next(); at < mappings.length && startOf(at) < end; at = next()) {
      const { entries } = mappings[at];
      orderOf(mappings[at]).forEach((index, position) => {
        pieces.push({ start: done, end: entries[position].start });
        write(entries[index], at + 1);
        done = entries[position].end;
      });
    }
    pieces.push({ start: done, end });
  }

  write({ start: 0, end: text.length }, 0);
  return joined.assembled(pieces);
}

/** The run, with words that count mappings and not entries. */
function countingMappings(run: StepRun): StepRun {
  let count = 0;
  return {
    ...run,
    apply(list): ReturnType<StepRun['apply']> {
      const entries = run.apply(list);
      if (Array.from(entries).some((entry, at) => entry !== at)) count++;
      return entries;
    },
    summary: (tally, tense) =>
      tally.changed
        ? `${tense('sorted', 'sorts')} the keys of ${counted(count, 'mapping')}`
        : run.summary(tally, tense),
    title: undefined,
  };
}

export function runOnKeys(state: State, step: Step, setup: Setup): StepResult {
  const { start, effect, goesDeep } = kindOf(step);
  if (!goesDeep) throw new Refusal('Only a sort takes "items": "keys".');
  const { region } = state;
  const { language, layout } = setup;
  const byName = { by: { name: true }, ...step } as Step;
  const application = new Application(countingMappings(start(byName, { ...setup, lists: () => [] })), effect);
  const isInRegion = (span: Span): boolean =>
    region.spans.some(({ start, end }) => start <= span.start && span.end <= end);
  const noteLeft = (line: number, why: string): void => {
    if (isInRegion({ start: line, end: line + 1 }))
      setup.note(`the mapping on line ${line + 1} ${why}, so it was not sorted`);
  };

  const isOwn = ownLines(state.lines, region);
  const mappings = (language.mappingsIn?.(state.lines, noteLeft) ?? [])
    .filter((mapping) => mapping.entries.length > 1 && isInRegion(mapping.lines) && isOwn(mapping.lines.start))
    .filter(({ lines }) => !holdsMarker(conflictsIn(state.lines), lines.start, lines.end))
    .sort((a, b) => a.entries[0].start - b.entries[0].start);
  let text = mappings.length > 0 ? traced(state, sortedInBraces(state.lines, mappings, language, application)) : state;
  // Those with comments or without braces are left, and move as lines.
  for (const items of language.areSectionsKeys ? (['auto', 'sections'] as const) : (['auto'] as const)) {
    if (items === 'sections' && !language.sectionReader?.(text.lines)) continue;
    const reading: Reading = { ...setup, layout: { ...layout, items }, view: 'items', keys: [] };
    const find = (lines: string[]): Siblings[] => {
      const { outer, inner } = listsOf(lines, region, reading);
      return [...inner, ...outer].filter(({ nests }) => !nests);
    };
    text = sortedInPlace(text, find, reading, application);
  }
  return application.finish(state, { ...text, region }, 'key', () => 'no mapping here has keys to sort');
}
