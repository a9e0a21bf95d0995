/** Code with its strings and brackets emptied: `f(a, "b") = [1]` gives `f() = []`. */
export function skeleton(text: string): string {
  let bare = '';
  let depth = 0;
  for (const [piece] of text.matchAll(/"(?:[^"\\\n]|\\.){0,500}"|'(?:[^'\\\n]|\\.){0,200}'(?!\w)|[^"'()[\]{}]+|[^]/g)) {
    if (')]}'.includes(piece)) depth = Math.max(0, depth - 1);
    if (depth === 0) bare += /^["']./.test(piece) ? '""' : piece;
    if ('([{'.includes(piece)) depth++;
  }
  return bare;
}
