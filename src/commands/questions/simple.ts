// Questions with a fixed set of answers, or one typed value.
import { doesLastWin } from '../../core/pointing/sameness';
import type { Arguments } from '../../core/steps/recipe';
import { lazy } from '../../core/util/lazy';
import { counted, quote } from '../../core/util/wording';
import { otherLists } from '../../editor/document/otherLists';
import { filterRows, withValue } from '../../editor/picker';
import type { Session } from '../session';
import { askFor, recentRows, type Answer, type Asking, type Question } from './question';

type Choice = [options: Arguments, label: string, description?: string];

function choose(placeholder: string, choices: Choice[]): Question['ask'] {
  const rows = choices.map(([value, label, description]): Answer => ({ label, description, value }));
  return (asking) => askFor(asking, { placeholder, rows: (typed) => filterRows(rows, typed) }, () => false);
}

export function likelySurvivor(session: Session): Arguments {
  return doesLastWin(session.overview()) ? { keep: 'last' } : {};
}

export function askSurvivor(asking: Asking): Promise<Arguments> {
  const likely = likelySurvivor(asking.session);
  const isWhole = JSON.stringify(asking.known.by) === '{}';
  // Without `keep`, whole items keep a later copy where a line between them overrides the first.
  const first: Choice = [isWhole && !likely.keep ? {} : { keep: 'first' }, 'Keep the first'];
  const last: Choice = [{ keep: 'last' }, 'Keep the last', likely.keep ? 'the one that counts' : undefined];
  return choose('Which of the duplicates stays?', [
    ...(likely.keep ? [last, first] : [first, last]),
    [{ keep: 'longest' }, 'Keep the longest'],
    [{ keep: 'shortest' }, 'Keep the shortest'],
    [{ ...likely, across: true }, 'Across lists', 'also those under other headings'],
    [{ keep: 'first', adjacent: true }, 'Neighbours only', 'a repeat further down stays'],
    [{ keep: 'first', only: 'repeated' }, 'Keep only what repeats', 'one of each'],
    [{ keep: 'first', only: 'unique' }, 'Keep only what does not repeat'],
  ])(asking);
}

export async function askOtherList(asking: Asking): Promise<Arguments> {
  const rows = otherLists(asking.session.file().document).map((row) =>
    withValue(row, (read) => lazy(() => ({ with: read().text.split(/\r?\n/) }))),
  );
  const read = await asking.session.pick<() => Arguments>({
    title: asking.title,
    placeholder: 'Where is the other list?',
    rows: (typed) => filterRows(rows, typed),
    workFor: (answer) => asking.workFor(answer()),
  });
  return read();
}

function askNumber(placeholder: string, usual: number[], rowsFor: (count: number) => Answer[]): Question['ask'] {
  const rows = (typed: string, asking: Asking): Answer[] => {
    if (!typed.trim()) return [...usual.flatMap(rowsFor), ...recentRows(asking)];
    return /^\s*[1-9]\d{0,8}\s*$/.test(typed)
      ? rowsFor(Number(typed))
      : [{ label: 'Type a whole number from 1', icon: 'error' }];
  };
  return (asking) => askFor(asking, { placeholder, rows: (typed) => rows(typed, asking) });
}

export const askCount = askNumber('Type how many lines to keep', [10], (count) => [
  { label: `The first ${counted(count, 'line')}`, value: { count } },
  { label: `The last ${counted(count, 'line')}`, value: { count: -count } },
]);

export const askJoinSize = askNumber('Type how many lines make one', [2, 3], (size) => [
  { label: `Every ${counted(size, 'line')}`, value: { size } },
]);

export function askSeparator(asking: Asking): Promise<Arguments> {
  const usual = Object.entries({
    'A space': ' ',
    'A comma and a space': ', ',
    'A comma': ',',
    'A tab': '\t',
    Nothing: '',
  });
  const rows = (typed: string): Answer[] =>
    (typed ? [[quote(typed), typed]] : usual).map(([label, separator]) => ({ label, value: { separator } }));
  return askFor(asking, { placeholder: 'Choose or type what goes between', rows }, () => false);
}
