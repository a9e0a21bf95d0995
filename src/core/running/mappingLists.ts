// The lists of a target that is every mapping in a region, at any depth.
import type { Document } from '../document/document';
import type { Reading } from '../document/reader';
import type { Traced } from '../document/traced';
import { writeSpans } from '../edit/writeSpans';
import { bareList, type Mapping, type MappingKind } from '../items/list';
import type { Siblings } from '../items/siblings';
import { Application, type StepResult } from '../steps/application';
import type { MappingRun, StepRun } from '../steps/step';
import { ownLines } from '../target/region';
import type { State } from '../target/target';
import { holdsMarker } from '../text/conflicts';
import { Joined } from '../text/joined';
import type { Span } from '../text/span';
import { counted } from '../text/wording';
import type { Lists, RunContext } from './context';
import { listsOf, sortedInPlace } from './nested';

// More of an entry than this is its value.
const LONGEST_ENTRY = 2000;

function sortAsSpans(lines: string[], mappings: Mapping[], application: Application): Traced {
  const joined = new Joined(lines);
  return writeSpans(joined, mappings, (at) => {
    const { items, named, constraints } = mappings[at];
    const texts = items.map(({ start, end }) => joined.text.slice(start, Math.min(end, start + LONGEST_ENTRY)));
    const positionOf = (index: number): [number, number] => joined.positionOf(items[index].start);
    const list = { ...bareList(texts, (index) => positionOf(index)[0]), named, constraints };
    return application.apply({ ...list, columnOf: (index) => positionOf(index)[1] });
  });
}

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

/** The run, with words that count mappings and not entries. */
function countingMappings({ run, kind }: MappingRun): StepRun {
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
        ? `${tense('sorted', 'sorts')} the ${kind} of ${counted(count, HOLDERS[kind])}`
        : run.summary(tally, tense),
    title: undefined,
  };
}

function sortMappings(state: State, given: MappingRun, context: RunContext): StepResult {
  const { target: region } = state;
  const { language, layout } = context;
  const { kind, orderOfList, takesSections = language.areSectionsKeys, startPass = (): boolean => true } = given;
  const application = new Application(countingMappings(given), 'reorders');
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
      .filter((mapping) => mapping.items.length > 1 && isInRegion(mapping.lines) && isOwn(mapping.lines.start))
      .filter(({ lines }) => !holdsMarker(text.conflicts, lines.start, lines.end))
      .sort((a, b) => a.items[0].start - b.items[0].start);
    return mappings.length > 0 ? text.edited(sortAsSpans(text.lines, mappings, application)) : text;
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
        application,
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
  return application.finish(state, { document: text, target: region }, 'key', whyNoItems);
}

/** Sorting one mapping moves those inside it, so they are found anew in each pass, and none is known beforehand. */
export function findMappings(state: State, run: MappingRun, context: RunContext): Lists {
  return { read: () => [], rewrite: () => sortMappings(state, run, context) };
}
