// The columns of a table, or the paths of records, that say which thing a row is.
import type { Key } from '../keys/key';
import { isPlaceholder } from '../keys/types/number';
import type { Candidate, Probe } from './probe';

const OWN_ID = /^_?(?:id|uid|uuid|guid)$/i;
// `order_id` or `orderID`. It may be the id of another thing, such as the order that a row is one line of.
const SOME_ID = /[ _-](?:[iI][dD]|uuid|guid)$|[a-z](?:Id|ID)$|^[iI][dD][ _-]/;
const OTHER_NAME = /^(?:key|sku|isbn(?:[ _-]?1[03])?|issn|doi|ean|upc|gtin|slug|(?:e-?)?mail(?:[ _]?address)?)$/i;
// Many rows share a default picture.
const PICTURE = /image|img|logo|icon|avatar|photo|picture|thumb/i;

interface IdColumn extends Candidate {
  kind: 'ownId' | 'someId' | 'other';
  /** How many rows repeat its value and differ elsewhere. */
  conflicts: number;
}

/** How many items have the key of an earlier one, without being a copy of any. */
export function countConflicts(probe: Probe, key: Key): number {
  const wholes = probe.identities({ ignoreCase: true });
  const [seenKeys, seenWholes] = [new Set<number>(), new Set<number>()];
  let conflicts = 0;
  probe.identities(key).forEach((identity, index) => {
    conflicts += Number(identity >= 0 && seenKeys.has(identity) && !seenWholes.has(wholes[index]));
    seenKeys.add(identity);
    seenWholes.add(wholes[index]);
  });
  return conflicts;
}

function asIdColumn(probe: Probe, few: Probe, { key: { field, json }, name }: Candidate): IdColumn[] {
  // `company.id` is the company's.
  if (json?.includes('.') || PICTURE.test(name)) return [];
  const place = json === undefined ? { field } : { json };
  const values = few.texts(place).filter(Boolean).length;
  const as = (['email', 'url'] as const).find((type) => few.countFound({ ...place, as: type }) * 2 > values);
  const kind = OWN_ID.test(name)
    ? 'ownId'
    : SOME_ID.test(name)
      ? 'someId'
      : as || OTHER_NAME.test(name)
        ? 'other'
        : undefined;
  if (!kind) return [];
  const key = { ...place, ...(as ? { as } : /mail/i.test(name) && { ignoreCase: true }) };
  // Two rows whose id is "n/a" or 0 are no duplicates.
  const ids = as ? [] : probe.texts(place);
  const withoutId = probe.list.texts.filter((_, at) => ids[at] === '0' || isPlaceholder(ids[at] ?? ''));
  const conflicts = countConflicts(probe.of(withoutId), key) > 0 ? Infinity : countConflicts(probe, key);
  return [{ key, name, kind, conflicts }];
}

/** The column called `id`. Or else the first, unless that is some thing's id and an address or the like repeats less. */
function leaderOf(all: IdColumn[]): IdColumn | undefined {
  const [first] = all;
  const repeatsLess = ({ kind, conflicts }: IdColumn): boolean =>
    first.kind === 'someId' && kind === 'other' && conflicts < first.conflicts;
  return all.find(({ kind }) => kind === 'ownId') ?? all.find(repeatsLess) ?? all.at(0);
}

/** How often a column may repeat in rows that differ, and still be what tells the rows apart. */
function mostConflicts({ kind }: IdColumn, someIds: IdColumn[], columns: number, rows: number): number {
  if (kind === 'ownId') return Math.max(3, rows / 5);
  // A table that is mostly ids pairs things, and each of them may stand in many pairs.
  if (someIds.length > 1 && someIds.length * 2 >= columns) return 0;
  // Two rows with one address and different order ids are two orders.
  const usual = kind === 'someId' ? Math.max(2, rows / 20) : Math.max(3, rows / 5);
  return Math.min(usual, ...someIds.map(({ conflicts }) => conflicts));
}

/** `trusted` is the one that may go first. `few` is a sample of the rows. */
export function idColumnsOf(probe: Probe, few: Probe, columns: Candidate[]): { all: Candidate[]; trusted?: Candidate } {
  const all = columns.flatMap((column) => asIdColumn(probe, few, column));
  const [leader, someIds] = [leaderOf(all), all.filter(({ kind }) => kind === 'someId')];
  const isTrusted =
    leader && leader.conflicts <= mostConflicts(leader, someIds, columns.length, probe.list.texts.length);
  return { all, trusted: isTrusted ? leader : undefined };
}
