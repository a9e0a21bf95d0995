import type { Job, Preview } from './job';
import { matcher } from './keys/matcher';
import { keyReaders } from './keys/reader';
import type { Context, List, Span } from './list';
import type { Op, Step } from './options/steps';
import type { Setup, State, StepResult } from './pipeline';
import type { Selection } from './region';
import { clip, counted, formatCount } from './text/wording';

const WHOLE_UP_TO = 2000;
const LINES_BEFORE = 3;
const LONGEST_LINE = 2000;
const LIST_SAMPLE = 1000;

// What these steps do is not told by a count of items.
const REWRITING: Op[] = ['group', 'ungroup', 'count', 'numberDuplicates', 'join', 'mergeBlocks', 'compare', 'combine'];

function effectOf(steps: Step[], results: StepResult[], changed: boolean): string {
  const [{ before, noun }, { after }] = [results[0].tally, results[results.length - 1].tally];
  const ofAll = (count: number): string => `${formatCount(count)} of ${counted(before, noun)}`;
  if (!changed || steps.some(({ op }) => REWRITING.includes(op)))
    return results.map(({ message }) => message).join('; ');
  if (after < before) return `removes ${ofAll(before - after)}`;
  return results.length === 1 ? `moves ${ofAll(results[0].moved)}` : `changes ${counted(before, noun)}`;
}

/** For each item, the parts of its text that the step goes by. */
function partsOf(step: Step, list: List, context: Context): (Span | undefined)[][] {
  if (step.op === 'move' || step.op === 'filter') return [matcher(step, context)(list)];
  const by = 'by' in step && step.by ? step.by : step.op === 'group' ? { prefix: '-' } : undefined;
  return (by ? keyReaders(by, context) : []).map((reader) =>
    reader
      .find(list, (found, _, offset) => found && { ...found, offset })
      .map((found, index) => {
        const text = found?.text.trim();
        const value = text ? reader.valueIn(text) : undefined;
        if (!found || !text || !value) return undefined;
        // A quoted cell's text starts after its quote.
        const at = list.texts[index].indexOf(text, found.offset + found.start);
        const isVerbatim = at >= 0 && at < found.offset + found.end;
        return isVerbatim
          ? { start: at + value.start, end: at + value.end }
          : { start: found.offset + found.start, end: found.offset + found.end };
      }),
  );
}

/** Where a part of an item's text stands in the document, whose lines also have the item's marker or comma. */
function locate(lines: string[], firstLine: number, text: string, { start, end }: Span): Selection | undefined {
  const before = text.slice(0, start).split('\n');
  const [line, column] = [firstLine + before.length - 1, before[before.length - 1].length];
  const own = text.slice(start - column).split('\n', 1)[0];
  const shift = Math.max(0, lines[line]?.lastIndexOf(own) ?? 0);
  return end > start ? [line, shift + column, line, shift + Math.min(own.length, column + end - start)] : undefined;
}

function highlightsOf(
  lines: string[],
  step: Step,
  lists: List[],
  setup: Setup,
  visible: NonNullable<Job['preview']>,
): Selection[] {
  return lists.flatMap((list) => {
    const shown = list.texts.flatMap((_, index) =>
      list.lineOf(index) >= visible.firstLine && list.lineOf(index) <= visible.lastLine ? [index] : [],
    );
    if (shown.length === 0) return [];
    // The list's opening items come along, since they decide its delimiter.
    const opening = list.texts.slice(0, Math.min(shown[0], LIST_SAMPLE));
    const texts = opening.concat(list.texts.slice(shown[0], Math.max(LIST_SAMPLE, shown[shown.length - 1] + 1)));
    return partsOf(step, { ...list, texts }, { ...setup, lists: () => [] }).flatMap((parts) =>
      shown.flatMap((index, at) => {
        const part = parts[opening.length + at];
        const range = part && locate(lines, list.lineOf(index), list.texts[index], part);
        return range ? [range] : [];
      }),
    );
  });
}

export function previewOf(job: Job, start: State, results: StepResult[], setup: Setup): Preview {
  const { lines, region } = results[results.length - 1].state;
  const changed = lines.length !== start.lines.length || lines.some((text, line) => text !== start.lines[line]);
  const regionStart = region.spans[0]?.start ?? 0;
  const first = lines.length <= WHOLE_UP_TO ? 0 : Math.max(0, regionStart - LINES_BEFORE);
  const shown = lines.slice(first, first + WHOLE_UP_TO).map((text) => clip(text, LONGEST_LINE));
  const hidden = lines.length - first - shown.length;
  if (hidden > 0) shown.push(`… and ${counted(hidden, 'more line')}`);
  return {
    text: shown.join('\n'),
    focusLine: regionStart - first,
    effect: effectOf(job.recipe.steps, results, changed),
    highlights:
      start.inline || !job.preview
        ? []
        : highlightsOf(start.lines, job.recipe.steps[0], results[0].lists, setup, job.preview),
  };
}
