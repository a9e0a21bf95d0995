import type { Arguments } from '../../core/steps/recipe';
import { Probe } from '../../core/pointing/probe';
import type { Op } from '../../core/steps';
import { clip } from '../../core/util/wording';
import { withValue, type PickerOptions, type Row, type Toggle } from '../../editor/picker';
import type { Session } from '../session';
import type { Work } from '../work';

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

export function recentRows({ session, name }: Asking): Answer[] {
  return session.history.answers(name).map(({ label, answer }, at) => ({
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
  if (isWorthKeeping(row)) session.history.addAnswer(name, { label: row.label, answer: value });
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

export function directionToggle({ known }: Asking): Toggle {
  return {
    isOn: known.descending === true,
    look: (isOn) =>
      isOn
        ? { icon: 'arrow-down', tooltip: 'Descending. Switch to ascending' }
        : { icon: 'arrow-up', tooltip: 'Ascending. Switch to descending' },
  };
}

export function caseToggle(ignoresCase: boolean): Toggle {
  return {
    isOn: ignoresCase,
    look: (isOn) =>
      isOn
        ? { icon: 'preserve-case', tooltip: 'Ignoring case. Switch to matching case' }
        : { icon: 'case-sensitive', tooltip: 'Matching case. Switch to ignoring case' },
  };
}

/** The rows with the toggle's direction in their answers. */
export function directed(rows: Answer[], { isOn }: Toggle, { known }: Asking): Answer[] {
  if (!isOn && known.descending === undefined) return rows;
  return rows.map((row) => withValue(row, (answer) => ({ ...answer, descending: isOn })));
}
