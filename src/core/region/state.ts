import type { InlineSpan } from '../items/inline';
import type { Region } from './region';
import type { Selection } from './selection';

/** The text as it stands between two steps. */
export interface State {
  lines: string[];
  region: Region;
  /** The items are those within these parts of lines. */
  inline?: InlineSpan[];
  /** The items are these stretches of text, in order and apart. */
  fragments?: Selection[];
}
