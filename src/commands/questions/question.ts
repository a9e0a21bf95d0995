import type { Arguments } from '../../core/steps/recipe';
import { Probe } from '../../core/pointing/probe';
import type { Op } from '../../core/steps';
import { clip } from '../../core/util/wording';
import { withValue, type PickerOptions, type Row, type Toggle } from '../../editor/picker';
import type { Session } from '../session';
import type { Work } from '../work';
import { describeType } from '../../core/keys/describe';
import { type Key, keyList } from '../../core/keys/key';
import { resolveTemplate, titleOfTemplate } from '../../core/keys/templates';
import { isRecord } from '../../core/util/collections';
import { unlessRefused } from '../../core/util/refusal';

export interface Asking {
  session: Session;
  /** The question's name, under which its recent answers are kept. */
  name: string;
  op: Op;
  /** The command marks what its step would remove. */
  onlyShows?: boolean;
  title: string;
  /** The options that were given, or answered before. */
  known: Arguments;
  /** Those that make the command what it is. */
  defaults?: Arguments;
  workFor: (answer: Arguments) => Work;
}

export interface Question {
  /** It is asked when this option is missing. */
  option: string;
  /** The step has a default for it, so it is asked only by hand. */
  hasDefault?: boolean;
  /** Stands in for the answer while an earlier question is previewed. */
  assumed?: (session: Session) => Arguments;
  ask: (asking: Asking) => Promise<Arguments>;
}

export type Answer = Row<Arguments>;

/** Whether an earlier answer would find anything in this text. */
function fitsText(asking: Asking, { by, match, mode }: Arguments): boolean {
  const { session } = asking;
  const probe = probeOf(asking);
  const isFound = (key: Key): boolean => {
    const { regex, template = [] } = resolveTemplate(key, probe.context.templates);
    if (regex !== undefined) return session.findsPattern(regex);
    return !template.some(isRecord) && (key.relevance !== undefined || probe.countFound(key) > 0);
  };
  if (by && !unlessRefused(() => keyList(by).every(isFound))) return false;
  if (typeof match !== 'string') return true;
  if (mode === 'regex') return session.findsPattern(match);
  return session
    .overview()
    .rawLines.concat(probe.list.texts)
    .some((text) => text.toLowerCase().includes(match.toLowerCase()));
}

export function recentRows(asking: Asking): Answer[] {
  const fitting = asking.session.history.answers(asking.name).filter(({ answer }) => fitsText(asking, answer));
  return fitting.map(({ label, answer }, at) => ({
    label,
    icon: 'history',
    section: at === 0 ? 'Recent' : undefined,
    value: answer,
  }));
}

/** Shows rows whose values are options for the step, previews them, and remembers the chosen one. */
export async function askFor(
  asking: Asking,
  picker: Omit<PickerOptions<Arguments>, 'title'>,
  isWorthKeeping: (row: Answer) => boolean = (): boolean => true,
): Promise<Arguments> {
  const { session, name, title, workFor } = asking;
  const { row, value } = await session.pickRow({ ...picker, title, workFor });
  if (isWorthKeeping(row)) session.newAnswers.set(name, { label: row.label, answer: value });
  return value;
}

/** The sample of the items, with the user's templates. */
export function probeOf({ session }: Asking): Probe {
  const { list, surroundings } = session.overview().probe;
  return new Probe(list, { ...surroundings, templates: session.settings().templates });
}

/** Texts as a template's entries: trimmed, without blanks and repeats. */
export function entriesOf(texts: string[]): string[] {
  return [...new Set(texts.map((text) => text.trim()).filter(Boolean))];
}

export function sampleText(values: string[]): string {
  return [...new Set(values)]
    .slice(0, 4)
    .map((value) => clip(value, 28))
    .join('  ·  ');
}

/** "as number  —  9  ·  30" */
export function describeKey(key: Key, samples: string[], namesType: boolean): string {
  const type = typeof key.template === 'string' ? titleOfTemplate(key.template).toLowerCase() : describeType(key);
  return [namesType && `as ${type}`, sampleText(samples)].filter(Boolean).join('  —  ');
}

/** `nth` tells the keys of one sort apart. */
export function directionToggle({ known, session, name }: Asking, nth = 0): Toggle {
  return session.kept<Toggle>(`${name} direction ${nth}`, {
    isOn: known.descending === true,
    look: (isOn) =>
      isOn
        ? { icon: 'arrow-down', tooltip: 'Descending. Switch to ascending' }
        : { icon: 'arrow-up', tooltip: 'Ascending. Switch to descending' },
  });
}

export function caseToggle({ session, name }: Asking, ignoresCase: boolean, nth = 0): Toggle {
  return session.kept<Toggle>(`${name} case ${nth}`, {
    isOn: ignoresCase,
    look: (isOn) =>
      isOn
        ? { icon: 'preserve-case', tooltip: 'Ignoring case. Switch to matching case' }
        : { icon: 'case-sensitive', tooltip: 'Matching case. Switch to ignoring case' },
  });
}

/** The rows with the toggle's direction in their answers. */
export function directed(rows: Answer[], { isOn }: Toggle, { known }: Asking): Answer[] {
  if (!isOn && known.descending === undefined) return rows;
  return rows.map((row) => withValue(row, (answer) => ({ ...answer, descending: isOn })));
}
