const PIECE = /"(?:[^"\\\n]|\\.){0,500}"|'(?:[^'\\\n]|\\.){0,200}'(?!\w)|[^"'()[\]{}]+|[^]/g;

/** Code with its strings and brackets emptied: `f(a, "b") = [1]` gives `f() = []`. */
export function skeleton(text: string): string {
  let bare = '';
  let depth = 0;
  for (const [piece] of text.matchAll(PIECE)) {
    if (')]}'.includes(piece)) depth = Math.max(0, depth - 1);
    if (depth === 0) bare += /^["']./.test(piece) ? '""' : piece;
    if ('([{'.includes(piece)) depth++;
  }
  return bare;
}

/** The same with spaces for what is left out, so that positions hold. */
export function masked(text: string): string {
  let depth = 0;
  return text.replace(PIECE, (piece) => {
    if (')]}'.includes(piece)) depth = Math.max(0, depth - 1);
    const isString = /^["']./.test(piece);
    const shown = depth > 0 ? ' '.repeat(piece.length) : isString ? `"${' '.repeat(piece.length - 2)}"` : piece;
    if ('([{'.includes(piece)) depth++;
    return shown;
  });
}
