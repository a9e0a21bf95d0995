// A sort of the entries of every mapping in the region.
import { bareList, type Mapping, type MappingKind } from '../items/list';
import type { Reading } from '../items/reader';
import type { Siblings } from '../items/siblings';
import { ownLines } from '../target/region';
import { traceToDocument, type State, type Traced } from '../target/state';
import { definitionOf, type Step } from '../steps';
import { Application, type StepResult } from '../steps/application';
import type { StepRun } from '../steps/step';
import { Refusal } from '../support/refusal';
import { firstIndex } from '../support/search';
import { conflictsIn, holdsMarker } from '../text/conflicts';
import { Joined } from '../text/joined';
import type { Span } from '../text/span';
import { counted } from '../text/wording';
import { listsOf, sortedInPlace } from './nested';
import type { RunContext } from './context';

// More of an entry than this is its value.
const LONGEST_ENTRY = 2000;

function sortedAsText(lines: string[], mappings: Mapping[], application: Application): Traced {
  const joined = new Joined(lines);
  const { text } = joined;
  const startOf = (at: number): number => mappings[at].entries[0].start;

  function orderOf({ entries, named, constraints }: Mapping): number[] {
    const texts = entries.map(({ start, end }) => text.slice(start, Math.min(end, start + LONGEST_ENTRY)));
    const positionOf = (index: number): [number, number] => joined.positionOf(entries[index].start);
    const list = { ...bareList(texts, (index) => positionOf(index)[0]), named, constraints };
    return Array.from(application.apply({ ...list, columnOf: (index) => positionOf(index)[1] })) as number[];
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

export interface MappingRun {
  run: StepRun;
  kind: MappingKind;
  /** The tables of an INI file count as its keys too. */
  takesSections?: boolean;
  /** Hears of the text before each pass over it, and says whether there is anything left to do. */
  startPass?: (lines: string[]) => boolean;
  whyNoItems?: () => string;
}

export function runOnMappings(state: State, given: MappingRun, setup: RunContext): StepResult {
  const { region } = state;
  const { language, layout } = setup;
  const { kind, takesSections = language.areSectionsKeys, startPass = (): boolean => true } = given;
  const application = new Application(countingMappings(given), 'reorders');
  const isInRegion = (span: Span): boolean =>
    region.spans.some(({ start, end }) => start <= span.start && span.end <= end);
  const noteLeft = (line: number, why: string): void => {
    if (isInRegion({ start: line, end: line + 1 }))
      setup.note(`the ${HOLDERS[kind]} on line ${line + 1} ${why}, so it was not sorted`);
  };
  const isOwn = ownLines(state.lines, region);

  function asText(text: Traced): Traced {
    const mappings = (language.mappingsIn?.(text.lines, kind, noteLeft) ?? [])
      .filter((mapping) => mapping.entries.length > 1 && isInRegion(mapping.lines) && isOwn(mapping.lines.start))
      .filter(({ lines }) => !holdsMarker(conflictsIn(text.lines), lines.start, lines.end))
      .sort((a, b) => a.entries[0].start - b.entries[0].start);
    return mappings.length > 0 ? traceToDocument(text, sortedAsText(text.lines, mappings, application)) : text;
  }

  // Those with comments or without braces are left by the first pass, and move as lines.
  const asLines =
    (items: 'auto' | 'sections') =>
    (text: Traced): Traced => {
      if (items === 'sections' && !language.sectionReader?.(text.lines)) return text;
      const reading: Reading = { ...setup, layout: { ...layout, items }, view: 'items', keys: [] };
      const find = (lines: string[]): Siblings[] => {
        const { outer, inner } = listsOf(lines, region, reading);
        return [...inner, ...outer].filter(({ nests }) => !nests);
      };
      return sortedInPlace(text, find, reading, application, kind);
    };

  const passes = [
    asText,
    ...(kind === 'attributes' ? [] : [asLines('auto')]),
    ...(kind === 'keys' && takesSections ? [asLines('sections')] : []),
  ];
  let text: Traced = state;
  for (const pass of passes) {
    if (!startPass(text.lines)) break;
    text = pass(text);
  }
  const { whyNoItems = (): string => `no ${HOLDERS[kind]} here has ${kind} to sort` } = given;
  return application.finish(state, { ...text, region }, 'key', whyNoItems);
}

export function runOnKeys(state: State, step: Step, setup: RunContext): StepResult {
  const { start } = definitionOf(step);
  if (step.op !== 'sort') throw new Refusal('Only a sort takes "items": "keys".');
  const byName = { by: { name: true }, ...step } as Step;
  return runOnMappings(state, { run: start(byName, { ...setup, lists: () => [] }), kind: 'keys' }, setup);
}
