// Plain lines, and the layouts that the user names.
import { isBlank } from '../text/lines';
import { compilePattern, mapWatched, type Watch } from '../text/patterns';
import type { Span } from '../text/span';
import { plainCommaTrim } from './punctuation';
import type { Reader, Run, Trim } from './siblings';
import { Slots, type Slot } from './slots';

function toRuns(lines: string[], slots: Slots, noun: Run['noun'], mendsCommas: boolean): Run[] {
  const trimFor = (chosen: Slots): Trim | undefined => (mendsCommas ? plainCommaTrim(lines, chosen) : undefined);
  return slots.length === 0 ? [] : [{ slots, noun, trimFor }];
}

function filledLines(lines: string[], { start, end }: Span): Slots {
  return Slots.build(Math.max(0, end - start), (add) => {
    for (let line = start; line < end; line++) if (!isBlank(lines[line])) add(line, line, line + 1);
  });
}

export function plainRuns(lines: string[], span: Span, mendsCommas: boolean): Run[] {
  return toRuns(lines, filledLines(lines, span), 'line', mendsCommas);
}

/** Items of several lines. A line that does not open one joins the item before it, or stays if there is none. */
function recordReader(
  lines: string[],
  noun: Run['noun'],
  opener: (span: Span) => (line: number, nth: number) => boolean,
  size = 1,
): Reader {
  return {
    runs(span): Run[] {
      const opens = opener(span);
      const slots: Slot[] = [];
      // Lines too few for a last record stay at the end; anywhere else they would put every later record out of step.
      const filled = filledLines(lines, span);
      filled
        .slice(0, filled.length - (filled.length % size))
        .toArray()
        .forEach((slot, nth) => {
          if (opens(slot.start, nth)) slots.push(slot);
          else if (slots.length > 0) slots[slots.length - 1].end = slot.end;
        });
      return toRuns(lines, Slots.of(slots), noun, true);
    },
  };
}

export function paragraphReader(lines: string[]): Reader {
  return recordReader(lines, 'paragraph', () => (line, nth) => nth === 0 || isBlank(lines[line - 1]));
}

export function fixedSizeReader(lines: string[], size: number): Reader {
  return recordReader(lines, size === 1 ? 'line' : 'record', () => (_, nth) => nth % size === 0, size);
}

export function startPatternReader(lines: string[], source: string, watch: Watch): Reader {
  const pattern = compilePattern(source);
  return recordReader(lines, 'record', ({ start, end }) => {
    const matches = mapWatched(watch, source, lines.slice(start, end), (text) => pattern.test(text));
    return (line) => matches[line - start];
  });
}
