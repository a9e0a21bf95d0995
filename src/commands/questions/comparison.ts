// Which lines Compare with Another List keeps, and by which key.
import { describePlace, describeType } from '../../core/keys/describe';
import { keyList, type Keys } from '../../core/keys/key';
import { samenessOf } from '../../core/pointing/sameness';
import type { Arguments } from '../../core/steps/recipe';
import { filterRows } from '../../editor/picker';
import { askKeys } from './key';
import { askFor, probeOf, sampleText, type Answer, type Asking } from './question';

const RESULTS: Answer[] = [
  { value: { keep: 'onlyHere' }, label: 'Only here', description: 'lines that the other list lacks' },
  { value: { keep: 'both' }, label: 'In both' },
  { value: { keep: 'onlyThere' }, label: 'Only there', description: 'lines that this list lacks' },
  { value: { keep: 'different' }, label: 'Different', description: 'in one list but not the other' },
  { value: { keep: 'all' }, label: 'All', description: 'this list, then what it lacks' },
];

/** The keys that identify an item. The last row has no key, and leads to the picker of all. */
function keyRows(asking: Asking): Answer[] {
  const { suggestions } = samenessOf(asking.session.overview(), probeOf(asking));
  const rows = suggestions
    .filter(({ role, key }) => role === 'identifies' && Object.keys(key).length > 0)
    .map(({ name, key, samples }) => ({ label: `By: ${name}`, description: sampleText(samples), value: { by: key } }));
  return [...rows, { label: 'By another key…', value: {} }].map((row, at) => ({
    ...row,
    section: at === 0 ? 'Compare by a key' : undefined,
  }));
}

export async function askComparison(asking: Asking): Promise<Arguments> {
  const assuming = (more: Arguments): Asking => ({
    ...asking,
    workFor: (answer) => asking.workFor({ keep: 'onlyHere', ...more, ...answer }),
  });
  const askAmong = (rows: Answer[], own: Asking): Promise<Arguments> =>
    askFor(own, { placeholder: 'Which lines make the result?', rows: (typed) => filterRows(rows, typed) }, () => false);
  const first = await askAmong(asking.known.by ? RESULTS : [...RESULTS, ...keyRows(asking)], assuming({}));
  if (first.keep) return first;
  const key = first.by ? first : await askKeys({ ...assuming({}), name: 'sameKey' }, 'equality');
  const names = keyList(key.by as Keys).map((each) => describePlace(each) ?? describeType(each));
  const title = `Compare by ${names.join(' and ')}`;
  return { ...key, ...(await askAmong(RESULTS, { ...assuming(key), title })) };
}
