import type { Language } from '../lists/language';
import type { Imports, List } from '../lists/list';
import type { Layout } from '../options/layout';
import type { MadeGroups } from '../lists/madeGroups';
import type { Watch } from '../util/patterns';
import type { Remedy } from '../util/refusal';

/** Which copies of an item go: `this` one, which starts at `line` and `column`, the `others`, or all `later` than the one that stays. */
export type CopyChoice = { removes: 'none' } | { removes: 'this' | 'others' | 'later'; line: number; column: number };

/** What keys and steps may know besides their list. */
export interface Context {
  language: Language;
  locale: string;
  /** The `lineup.templates` setting. An entry is checked only when it is used. */
  templates: Record<string, unknown>;
  /** Seeds a shuffle that has no seed of its own, so that a preview and its run agree. */
  seed: number;
  watch: Watch;
  /** Every list of the region. */
  lists: () => List[];
  /** Adds an assumption to the message. */
  note: (text: string) => void;
  /** Names other options that would do what this run leaves undone. */
  suggest?: (...remedies: Remedy[]) => void;
  /** A person ran a sort, and named no key. */
  isPlainSort?: boolean;
  /** The user named no key, so a sort takes the order that the list's own people use. */
  followsHabit?: boolean;
  /** The lists are of imports or dependencies, which such a sort puts in their tool's order. */
  imports?: Imports;
  /** What Group made in this document, for Ungroup. */
  madeGroups?: MadeGroups;
  layout?: Layout;
  /** The result goes to a new editor or the clipboard, so it need not be valid in the document. */
  isSentAway?: boolean;
  /** Left out, a removal of duplicates takes them all. */
  copyChoice?: CopyChoice;
  /** The part of each line that the user pointed at; it stands in for the key's place. */
  pointedParts?: Map<number, string>;
}
