import type { InlineSpan } from '../items/inline/line';
import type { Region } from './region';
import type { Selection } from '../text/selection';

/** For each line, the line of an earlier text that it was, or -1 for a new one. */
export type Origins = ArrayLike<number>;

export interface Traced {
  lines: string[];
  /** In the document. Left out, each line is where it was. */
  origins?: Origins;
}

/** The text as it stands between two steps. */
export interface State extends Traced {
  region: Region;
  /** The items are those within these parts of lines. */
  inline?: InlineSpan[];
  /** The items are these stretches of text, in order and apart. */
  fragments?: Selection[];
}

/** `after` has its origins in `before`, and is given those in the document. */
export function traceToDocument<Text extends Traced>(before: Traced, after: Text): Text {
  const [earlier, later] = [before.origins, after.origins];
  if (!earlier || !later) return { ...after, origins: earlier ?? later };
  const origins = new Int32Array(later.length);
  for (let line = 0; line < later.length; line++) origins[line] = earlier[later[line]] ?? -1;
  return { ...after, origins };
}
