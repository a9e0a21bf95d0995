// What a step's file declares.
import * as v from 'valibot';
import { anyText, described, expected, flag, optional } from '../options/parts';
import type { Document } from '../document/document';
import type { Entry, List, MappingKind, View } from '../lists/list';
import type { Context } from '../keys/context';
import type { Key } from '../keys/key';
import type { Values } from '../options/parts';
import type { Remedy } from '../util/refusal';
import type { Span } from '../util/span';
import { counted, formatCount } from '../util/wording';

export interface Tally {
  /** How many items went in, and how many came out. */
  before: number;
  after: number;
  /** For a step that only reorders: the fewest items that must move to give its result. */
  countMoves: () => number;
  /** How many lines fewer the text has. */
  linesGone: number;
  /** What the step itself counted. */
  counts: Record<string, number>;
  noun: string;
  changed: boolean;
}

/** Picks a verb's form: a message tells what happened, and a preview what would. */
export type Tense = (past: string, present: string) => string;

/** The duplicates of a list. */
export interface Duplicates {
  list: List;
  /** For each item, the one that stays in its place: itself, unless it is a copy. */
  keptFor: Int32Array;
}

/** One run of a step over the lists of a region. */
export interface StepRun {
  /** What the step needs to see; the layout's items by default. */
  view?: View;
  /** This run reorders the items, though its kind's effect is another. */
  reorders?: boolean;
  /** It takes some items out and puts them at one end, so the others stay in their paragraphs. */
  movesTo?: 'first' | 'last';
  /** As with the layout's `blankLines: "remove"`. */
  removesBlanks?: boolean;
  /** It compares the items of several lists, and needs to know their pools. */
  looksAcross?: boolean;
  apply: (list: List) => ArrayLike<Entry>;
  /** What it counts for its summary, which reads them from the tally: there, those of several runs are added up. */
  counts?: Record<string, number>;
  /** After the last list. May refuse, or call the whole result off by giving the reason. */
  veto?: () => string | undefined;
  /** What the step did. Like a veto, it opens in lower case. */
  summary: (tally: Tally, tense: Tense) => string;
  /** With nothing changed, the summary claims that all is well. This is the same claim for a part: "is in order". */
  claim?: string;
  remark?: () => string | undefined;
  /** The title of a preview that changes something, where a count says more than the summary. */
  title?: (tally: Tally) => string;
  /** Filled as the lists are applied. */
  duplicates?: Duplicates[];
  /** What a preview highlights: for each key or match, where it stands in each item. */
  highlights?: (list: List) => (Span | undefined)[][];
}

/** A run that sorts the mappings of one kind. */
export interface MappingRun {
  run: StepRun;
  kind: MappingKind;
  /** The tables of an INI file count as its keys too. */
  takesSections?: boolean;
  /** Hears of the text before each pass over it, and says whether there is anything left to do. */
  startPass?: (document: Document) => boolean;
  whyNoItems?: () => string;
  /** Set for a template: the order that the run would give a list. Paragraphs then move whole. */
  orderOfList?: (list: List) => ArrayLike<number>;
}

/** The most that a step does to the items. */
export type Effect = 'reorders' | 'removes' | 'rewrites';

export interface StepDefinition<Options, Entries = v.ObjectEntries> {
  /** Shown by the completion in settings. */
  about: string;
  options: Entries;
  effect: Effect;
  /** A small text can give a large result. */
  mayGrow?: boolean;
  /** Whether a second run changes nothing, so that it may keep a marked region in order. */
  settles?: (options: Options) => boolean;
  /** What else the user may have meant, if the step changed nothing. Each is tried before it is offered. */
  switches?: (options: Options) => Remedy[];
  /** It heeds the layout option `nested`. */
  goesDeep?: boolean;
  /** The options with `change` applied to each key that they hold outside `by`. */
  withOtherKeys?: (options: Options, change: (key: Key) => Key) => Options;
  start: (options: Options, context: Context) => StepRun;
}

/** Gives `start` the types of the step's own options. */
export function defineStep<Entries extends v.ObjectEntries>(
  kind: StepDefinition<Values<Entries>, Entries>,
): StepDefinition<Values<Entries>, Entries> {
  return kind;
}

export function indicesOf(list: List): number[] {
  return list.texts.map((_, index) => index);
}

export function movesSome({ countMoves, before, noun }: Tally): string {
  return `moves ${formatCount(countMoves())} of ${counted(before, noun)}`;
}

export function removesSome({ before, after, noun }: Tally): string {
  return `removes ${formatCount(before - after)} of ${counted(before, noun)}`;
}

// Options that several steps take.

export const adjacent = optional(flag, 'Only neighbours count as duplicates.');
export const otherLines = described(v.array(anyText, expected('a list of lines')), 'The lines of the other list.');
