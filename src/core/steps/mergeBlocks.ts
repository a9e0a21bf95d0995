import type { Entry } from '../lists/list';
import { optional, wholeNumber } from '../options/parts';
import { toNfc } from '../util/fold';
import { isBlank, indentWidth, indentOf } from '../util/lines';
import { counted } from '../util/wording';
import { defineStep, type StepRun } from './step';

const CLOSER = /^\s*(?:[)\]}]+;?|<\/[\w:.-]+>)\s*$/;

/** How many of these lines are the block that the first one opens. A YAML list may stand as deep as its key. */
function sizeOfBlock([head, ...rest]: string[]): number {
  const isKey = head.trimEnd().endsWith(':');
  const isInside = (line: string): boolean =>
    isBlank(line) || indentWidth(line) > indentWidth(head) || (isKey && line.startsWith(`${indentOf(head)}- `));
  const end = [...rest.map(isInside), false].indexOf(false);
  const isClosed = CLOSER.test(rest[end]?.replace(/,\s*$/, '') ?? '') && indentWidth(rest[end]) === indentWidth(head);
  return 1 + end + Number(isClosed);
}

/** The bodies, of which a block that all open with, such as `items:`, is written once. */
function withSharedBlock(bodies: string[][]): string[][] {
  const sizes = bodies.map((lines) =>
    lines[0]?.trimEnd() === bodies[0][0]?.trimEnd() && lines.length > 0 ? sizeOfBlock(lines) : 0,
  );
  if (sizes.some((size) => size < 2)) return bodies;
  // Its comma comes back where something follows.
  const withoutComma = (line: string): string => (CLOSER.test(line.slice(0, -1)) ? line.replace(/,$/, '') : line);
  const blocks = bodies.map((lines, at) => [...lines.slice(0, sizes[at] - 1), withoutComma(lines[sizes[at] - 1])]);
  return [merge(blocks, undefined).split('\n'), ...bodies.map((lines, at) => lines.slice(sizes[at]))];
}

/** The blocks' bodies under the first one's heading. A closing line that all share is written once. */
function merge(blocks: string[][], given: number | undefined): string {
  const headingLines = given ?? 1;
  const closer = blocks[0][blocks[0].length - 1];
  const isShared =
    CLOSER.test(closer) &&
    blocks.every((lines) => lines.length > headingLines && lines.at(-1)?.trim() === closer.trim());
  const own = blocks.map((lines) => lines.slice(headingLines, isShared ? -1 : undefined));
  const bodies = (given === undefined ? withSharedBlock(own) : own).map((lines) => lines.join('\n')).filter(Boolean);
  const isList = isShared && (/[)\]]/.test(closer) || bodies.some((body) => /,$|^\s*"[^"\n]*":/m.test(body)));
  const joined = bodies.map((body, at) =>
    isList && at < bodies.length - 1 && !/[,;]\s*$/.test(body) ? `${body},` : body,
  );
  return [...blocks[0].slice(0, headingLines), ...joined, ...(isShared ? [closer] : [])].join('\n');
}

function headingOf(lines: string[], headingLines: number): string | undefined {
  if (lines.length < Math.max(2, headingLines)) return undefined;
  const heading = lines.slice(0, headingLines).map((line) => line.trimEnd());
  return toNfc(heading.join('\n'));
}

export const mergeBlocks = defineStep({
  about: 'Merge neighbouring multi-line items that open with the same lines.',
  options: {
    headingLines: optional(
      wholeNumber(1),
      'How many lines must agree. Left out, one, and each further common line that opens a block is shared too.',
    ),
  },
  effect: 'rewrites',
  start: ({ headingLines }): StepRun => ({
    apply({ texts }): Entry[] {
      const blocks = texts.map((text) => text.split('\n'));
      const headings = blocks.map((lines) => headingOf(lines, headingLines ?? 1));
      const entries: Entry[] = [];
      for (let start = 0, end = 1; start < texts.length; start = end++) {
        while (end < texts.length && headings[start] !== undefined && headings[end] === headings[start]) end++;
        const from = Array.from({ length: end - start }, (_, at) => start + at);
        entries.push(from.length === 1 ? start : { from, text: merge(blocks.slice(start, end), headingLines) });
      }
      return entries;
    },
    summary: ({ before, after, noun }, tense) =>
      before > after
        ? `${tense('merged', 'merges')} ${counted(before, noun)} into ${after}`
        : 'no neighbouring multi-line items open with the same lines',
  }),
});
