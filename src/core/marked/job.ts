// The plain data for work on a document's marked regions.
import type { Source } from '../run/job';
import type { Settings } from '../options/settings';

export interface MarkedJob {
  /**
   * `check` finds the problems. `mend` puts the regions in order, and `save` does so with more care, since nobody is
   * looking. `mark` makes a new region of the selection.
   */
  task: 'check' | 'mend' | 'save' | 'mark';
  source: Source;
  settings: Settings;
  recipes: Record<string, unknown>;
  /** The templates whose files are kept in order, which `check` and `save` heed. */
  kept?: string[];
  /** Patterns that ran away before, and are not tried again. */
  barred: string[];
  /** For `mend`: only the region that opens on this line, with those inside it. */
  only?: number;
  /** For `mark`: what follows `lineup:start`. */
  options?: string;
  /** For `mark`: the user chose Sort Anyway. */
  isInsisted?: boolean;
}

/** In place of a region's line, for the fix of a kept file. */
export const WHOLE_FILE = -1;
