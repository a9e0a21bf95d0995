import type { KeptSorted } from './keepSorted';

const STRING = /"(?:[^"\\]|\\.){0,2000}"|(?<!\w)'(?:[^'\\]|\\.){0,2000}'/g;

/** How deep in brackets each line starts, and last how deep the lines end. */
function depthsOf(lines: string[], commentMarker: string): number[] {
  const depths = [0];
  for (const line of lines) {
    const bare = line.replace(STRING, '');
    const code = commentMarker ? bare.split(commentMarker, 1)[0] : bare;
    depths.push(depths[depths.length - 1] + code.replace(/[^([{]+/g, '').length - code.replace(/[^)\]}]+/g, '').length);
  }
  return depths;
}

/** Whether the result loses a bracket, or puts a line into other brackets than it was in. */
export function unbalances(lines: string[], { span, lines: after, origins, commentMarker }: KeptSorted): boolean {
  const old = depthsOf(lines.slice(span.start, span.end), commentMarker);
  const fresh = depthsOf(after, commentMarker);
  if (old.at(-1) !== fresh.at(-1)) return true;
  // Brackets that did not pair up before are prose.
  if (old.at(-1) !== 0) return false;
  return origins.some((origin, at) => origin >= 0 && after[at].trim() !== '' && old[origin - span.start] !== fresh[at]);
}
