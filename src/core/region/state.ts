import type { InlineSpan } from '../items/inline';
import type { Region } from './region';

/** The text as it stands between two steps. With `inline`, the items are within those lines. */
export interface State {
  lines: string[];
  region: Region;
  inline?: InlineSpan[];
}
