/** For each line, the line of an earlier text that it was, or -1 for a new one. */
export type Origins = ArrayLike<number>;

/** The lines after an edit. */
export interface Traced {
  lines: string[];
  /** Left out, each line is where it was. */
  origins?: Origins;
}

/** The origins after two edits in turn. */
export function chainOrigins(earlier?: Origins, later?: Origins): Origins | undefined {
  if (!earlier || !later) return earlier ?? later;
  const origins = new Int32Array(later.length);
  for (let line = 0; line < later.length; line++) origins[line] = earlier[later[line]] ?? -1;
  return origins;
}
