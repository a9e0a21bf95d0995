import type { Entry } from '../lists/list';
import { optional, wholeNumber } from '../options/parts';
import { toNfc } from '../util/fold';
import { counted } from '../util/wording';
import { defineStep, type StepRun } from './step';

const CLOSER = /^\s*(?:[)\]}]+;?|<\/[\w:.-]+>)\s*$/;

/** The blocks' bodies under the first one's heading. A closing line that all share is written once. */
function merge(blocks: string[][], headingLines: number): string {
  const closer = blocks[0][blocks[0].length - 1];
  const isShared =
    CLOSER.test(closer) &&
    blocks.every((lines) => lines.length > headingLines && lines.at(-1)?.trim() === closer.trim());
  const bodies = blocks.map((lines) => lines.slice(headingLines, isShared ? -1 : undefined).join('\n')).filter(Boolean);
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
  options: { headingLines: optional(wholeNumber(1), 'How many lines must agree. The default is 1.') },
  effect: 'rewrites',
  start: ({ headingLines = 1 }): StepRun => ({
    apply({ texts }): Entry[] {
      const blocks = texts.map((text) => text.split('\n'));
      const headings = blocks.map((lines) => headingOf(lines, headingLines));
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
