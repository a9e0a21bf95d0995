// The lists of a target that is every mapping in a region, at any depth.
import type { Document } from '../document/document';
import type { Reading } from '../document/reader';
import type { MappingKind } from '../lists/list';
import type { Siblings } from '../lists/siblings';
import { StepTally, type StepResult } from './stepTally';
import type { MappingRun, StepRun } from '../steps/step';
import { ownLines } from '../scope/region';
import type { State } from '../scope/target';
import { holdsMarker } from '../util/conflicts';
import { comparePositions, startOf } from '../util/selection';
import type { Span } from '../util/span';
import { counted } from '../util/wording';
import type { Lists, RunContext } from './context';
import { InlineLists } from './inlineLists';
import { listsOf, sortedInPlace } from './nested';
import type { Language } from '../lists/language';

// More of an entry than this is its value.
const LONGEST_ENTRY = 2000;

/** Where only some blocks are entries, the others stay, as the header of a .resx does. */
function byKeyedRuns(siblings: Siblings): Siblings[] {
  const runs = siblings.keyedRuns?.() ?? [];
  if (runs.length === 0) return [siblings];
  return runs.map(({ start, end }) => ({
    ...siblings,
    slots: siblings.slots.slice(start, end),
    isUnordered: () => true,
  }));
}

const HOLDERS: Record<MappingKind, string> = {
  keys: 'mapping',
  declarations: 'rule',
  attributes: 'tag',
  members: 'type',
};

/** The run, with words that count mappings and not entries. Nobody would call a .env a mapping. */
function countingMappings({ run, kind }: MappingRun, { isMappings, grammar }: Language): StepRun {
  const isFlat = !isMappings && grammar?.keysByLine !== undefined;
  let [count, seen] = [0, 0];
  return {
    ...run,
    apply(list): ReturnType<StepRun['apply']> {
      const entries = run.apply(list);
      seen++;
      if (Array.from(entries).some((entry, at) => entry !== at)) count++;
      return entries;
    },
    summary: (tally, tense) =>
      tally.changed
        ? `${tense('sorted', 'sorts')} ${isFlat && seen === 1 ? counted(tally.before, 'key') : `the ${kind} of ${counted(count, HOLDERS[kind])}`}`
        : run.summary(tally, tense),
    title: undefined,
  };
}

function sortMappings(state: State, given: MappingRun, context: RunContext): StepResult {
  const { target: region } = state;
  const { language, layout } = context;
  const { kind, orderOfList, takesSections = language.areSectionsKeys, startPass = (): boolean => true } = given;
  const stepTally = new StepTally(countingMappings(given, state.document.language), 'reorders');
  const isInRegion = (span: Span): boolean =>
    region.spans.some(({ start, end }) => start <= span.start && span.end <= end);
  const noteLeft = (line: number, why: string): void => {
    if (isInRegion({ start: line, end: line + 1 }))
      context.note(`the ${HOLDERS[kind]} on line ${line + 1} ${why}, so it was not sorted`);
  };
  const isOwn = ownLines(state.document.lines, region);

  function asText(text: Document): Document {
    const mappings = text
      .inlineMappings(kind, noteLeft)
      .filter(
        ({ items, lines }) =>
          items.length > 1 &&
          lines &&
          isInRegion(lines) &&
          isOwn(lines.start) &&
          !holdsMarker(text.conflicts, lines.start, lines.end),
      )
      .sort((a, b) => comparePositions(startOf(a.items[0]), startOf(b.items[0])));
    if (mappings.length === 0) return text;
    const inline = new InlineLists(text, mappings);
    return text.edited(
      inline.write((at) => stepTally.apply({ ...inline.read(at, LONGEST_ENTRY), formatting: undefined })),
    );
  }

  // Those with comments or without braces are left by the first pass, and move as lines.
  const asLines =
    (items: 'auto' | 'sections') =>
    (text: Document): Document => {
      if (items === 'sections' && !text.sectionReader()) return text;
      // A template sees a mapping whole, across its headings, and cuts it itself.
      const reading: Reading = { ...context, layout: { ...layout, items }, keepsPlaces: orderOfList !== undefined };
      const find = (draft: Document): Siblings[] => {
        const { outer, inner } = listsOf(draft, region, reading);
        return [...inner, ...outer].filter(({ nests }) => !nests).flatMap(byKeyedRuns);
      };
      return sortedInPlace(
        text,
        find,
        reading,
        stepTally,
        kind,
        orderOfList && { orderOfList, movesHeadings: !context.isKept },
      );
    };

  const passes = kind === 'attributes' ? [asText] : [asText, asLines('auto')];
  if (kind === 'keys' && takesSections) passes.push(asLines('sections'));
  let text = state.document;
  for (const pass of passes) {
    if (!startPass(text)) break;
    text = pass(text);
  }
  const { whyNoItems = (): string => `no ${HOLDERS[kind]} here has ${kind} to sort` } = given;
  return stepTally.finish(state, { document: text, target: region }, 'key', whyNoItems);
}

/** Sorting one mapping moves those inside it, so they are found anew in each pass, and none is known beforehand. */
export function findMappings(state: State, run: MappingRun, context: RunContext): Lists {
  return { read: () => [], rewrite: () => sortMappings(state, run, context) };
}
