import type { KeptSorted } from './keepSorted';

/** How deep in brackets each line starts, and last how deep the lines end. */
function depthsOf(masked: string[]): number[] {
  const depths = [0];
  for (const code of masked)
    depths.push(depths[depths.length - 1] + code.replace(/[^([{]+/g, '').length - code.replace(/[^)\]}]+/g, '').length);
  return depths;
}

/** Whether the result loses a bracket, or puts a line into other brackets than it was in. */
export function unbalances(
  maskedLine: (line: number) => string,
  { span, lines: after, origins, commentMarker }: KeptSorted,
): boolean {
  // The scanner of plain text knows no comments.
  const codeOf = (line: number): string => (line < 0 ? '' : maskedLine(line).split(commentMarker || '\n', 1)[0]);
  const old = depthsOf(Array.from({ length: span.end - span.start }, (_, at) => codeOf(span.start + at)));
  const fresh = depthsOf(origins.map(codeOf));
  if (old.at(-1) !== fresh.at(-1)) return true;
  // Brackets that did not pair up before are prose.
  if (old.at(-1) !== 0) return false;
  return origins.some((origin, at) => origin >= 0 && after[at].trim() !== '' && old[origin - span.start] !== fresh[at]);
}
