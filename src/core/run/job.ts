// The plain data that goes into the core and comes out, the same in the editor, a worker, a test and a benchmark.
import type { Edit } from '../write/edits';
import type { FileKind } from '../lists/language';
import type { CopyChoice } from '../keys/context';
import type { Settings } from '../options/settings';
import type { MadeGroups } from '../lists/madeGroups';
import type { Recipe } from '../steps/recipe';
import { Refusal, type Reason, type Remedy } from '../util/refusal';
import type { Scope } from '../scope/findTarget';
import type { Selection } from '../util/selection';
import type { Layout } from '../options/layout';

/** Another file, by the path that `like` gives it, or why it cannot be had. */
export type OtherFiles = Record<string, (FileKind & { text: string }) | { fault: string }>;

/** The work needs a file that the job lacks. The host adds it, and tries again. */
export class NeedsFile extends Error {
  constructor(readonly path: string) {
    super(path);
  }
}

export interface Source extends FileKind {
  text: string;
  eol: '\n' | '\r\n';
  selections: Selection[];
  /** From its workspace folder, if it is in one. */
  path?: string;
  /** Its address, by which the host finds the other files that it is asked for. */
  uri?: string;
  others?: OtherFiles;
}

/** All that a recipe's run depends on. The same job always has the same outcome, and running it changes nothing. */
export interface Job {
  source: Source;
  settings: Settings;
  recipe: Recipe;
  seed: number;
  /** The recipe is one sort, whose key and region come from what the selections point at. */
  byExample?: boolean;
  /** What the command works on unless lines are selected. Left out, the setting decides. */
  scope?: Scope;
  /** A person ran it without arguments, so remedies become buttons and the message names no option. */
  isByHand?: boolean;
  /** The user chose Sort Anyway. */
  isInsisted?: boolean;
  /** The user named no key, so Sort List at Cursor follows the list's habit or its tool's order. */
  hasDefaultKey?: boolean;
  madeGroups?: MadeGroups;
  /** The setting's, for Sort List at Cursor in a region whose marker names one. */
  recipes?: Record<string, unknown>;
  /** For a recipe that removes duplicates. With "none", the outcome lists them. */
  copyChoice?: CopyChoice;
  /** Asks for a preview in place of edits, with highlights in these lines. */
  preview?: { firstLine: number; lastLine: number };
}

/** A line or an item that a run would remove. */
export interface Removed {
  range: Selection;
  /** Where a duplicate starts: the line of the copy that stays. */
  repeats?: number;
}

export interface Preview {
  /** The result, or for a large document the part where the region starts. */
  text: string;
  /** The first line of `text` worth looking at. */
  focusLine: number;
  /** "removes 14 of 200 lines" */
  effect: string;
  /** " (in keywords)", where Lineup chose a list. */
  place?: string;
  isWholeFile?: boolean;
  /** Keys or matches in the document as it is. */
  highlights: Selection[];
  /** The same in `text`, since a picker covers the top of the document. */
  resultHighlights: Selection[];
  removed: Removed[];
}

/** The duplicates of a text. */
export interface Copies {
  count: number;
  /** The first of them, each with the item that it repeats. */
  first: { range: Selection; original: Selection }[];
}

/** A result that goes somewhere else than into the document. */
export interface Output {
  to: 'editor' | 'clipboard';
  text: string;
}

/** What is wrong with a marked region. */
export interface Problem {
  line: number;
  message: string;
  /** The line that opens the region, if it can be mended. */
  region?: number;
}

export interface Success {
  ok: true;
  message: string;
  edits: Edit[];
  /** With none, the editor moves them with the text. */
  selections: Selection[];
  /** A step found nothing to work on, as when nothing matches. */
  isCalledOff?: boolean;
  problems?: Problem[];
  remedies?: Remedy[];
  preview?: Preview;
  /** In place of edits. */
  output?: Output;
  copies?: Copies;
  /** The text that was worked on, where Lineup chose it. */
  taken?: Selection[];
  /** The layout that makes a call with arguments do the same: the list that the setting "auto" chose, or an outline's blocks. */
  implied?: Layout;
  /** After a Group: for the next job on this document. */
  madeGroups?: MadeGroups;
  /** For a sort by example: a recipe that finds the same key without pointing, if there is one. */
  inferred?: Recipe;
}

export interface Failure {
  ok: false;
  message: string;
  remedies: Remedy[];
  /** The pattern that had to be stopped. */
  runaway?: string;
  reason?: Reason;
  /** The job is to be sent again, with this file among its source's `others`. */
  needsFile?: string;
}

export type Outcome = Success | Failure;

/** The work's success, or the failure that it refused with. */
export function outcomeOf(work: () => Success): Outcome {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal)
      return { ok: false, message: error.message, remedies: error.remedies, reason: error.reason };
    if (error instanceof NeedsFile) return { ok: false, message: '', remedies: [], needsFile: error.path };
    throw error;
  }
}
