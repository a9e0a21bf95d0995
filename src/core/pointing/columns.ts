// The columns and words of a list, as keys.
import { describePlace } from '../keys/describe';
import type { Key } from '../keys/key';
import { TASK_BOX } from '../util/bullets';
import { cellsOf, commonest, detectDialect } from '../util/cells';
import { regex } from '../util/patterns';
import { capitalized, quote } from '../util/wording';
import type { Candidate, Probe } from './probe';

export const MOST_COLUMNS = 60;
const MOST_WORDS = 6;
const OPENS_WITH_MARK = regex`^\s*(?:[-*+•]|${TASK_BOX}) `;

function typed(probe: Probe, place: Key, name = capitalized(describePlace(place) ?? '')): Candidate {
  return probe.typed(place, name);
}

function columnNames({ list }: Probe): string[] {
  return list.heading === undefined || !list.dialect
    ? []
    : cellsOf(list.heading, list.dialect).map((cell) => cell.text);
}

/** A table's column: by its name where that is unique, so that a saved recipe survives new columns. */
export function columnKey(probe: Probe, index: number): Candidate {
  const names = columnNames(probe);
  const name = names.at(index);
  const isUnique = name && names.filter((other) => other.toLowerCase() === name.toLowerCase()).length === 1;
  return typed(probe, { field: isUnique ? name : index + 1 }, name ? `column ${quote(name)}` : `column ${index + 1}`);
}

export function fields(probe: Probe): { columns: Candidate[]; words: Candidate[] } {
  // In code, a semicolon or a comma parts no columns. Nor does the comma of a log's `10:00:01,123`.
  const hasOnlyWords = probe.list.strictFormat ?? /^[^,]*\d:\d\d,\d{3}[\s\]]/.test(probe.list.texts[0] ?? '');
  const dialect = probe.list.dialect ?? (hasOnlyWords ? { delimiter: ' ' } : detectDialect(probe.list.texts));
  const names = columnNames(probe);
  const width = Math.max(names.length, commonest(probe.list.texts.map((text) => cellsOf(text, dialect).length)).value);
  const indices = (most: number): number[] => Array.from({ length: Math.min(width, most) }, (_, index) => index);
  if (probe.list.dialect || dialect.delimiter !== ' ') {
    return {
      columns: indices(MOST_COLUMNS).map((index) => ({
        ...columnKey(probe, index),
        name: names[index] || `Column ${index + 1}`,
      })),
      words: [],
    };
  }
  if (width < 2 || probe.list.strictFormat) return { columns: [], words: [] };
  const { texts } = probe.list;
  const last = typed(probe, { suffix: ' ' });
  const saysSomething = ({ key }: Candidate): boolean =>
    (key.as ?? key.template) !== undefined || probe.countDistinct(key) * 2 <= texts.length;
  // A bullet or a task's box is no word, and a box shifts the others by whether it is ticked.
  if (texts.filter((text) => OPENS_WITH_MARK.test(text)).length * 2 > texts.length)
    return { columns: [], words: [last].filter(saysSomething) };
  // The third word of some sentences is no key.
  const areColumns = texts.every((text) => cellsOf(text, dialect).length === width);
  const middle = indices(MOST_WORDS)
    .slice(1, width - 1)
    .map((index) => typed(probe, { field: index + 1 }, `Word ${index + 1}`))
    .filter((word) => areColumns || saysSomething(word));
  return { columns: [], words: [typed(probe, { prefix: ' ' }), last, ...middle] };
}
