import type { List } from '../../lists/list';
import { identitiesOf, type KeyReader } from '../../keys/keyReader';
import { MISSING } from '../../keys/order/ranks';
import type { KeyCount } from './keyCount';

/** Items with equal keys. Each family is known by its first member; an item without a key is a family of one. */
export interface Families {
  /** Each item's family. */
  first: Int32Array;
  /** Each family's number of members, at its first member. */
  size: Int32Array;
  hasKey: (index: number) => boolean;
}

/** The identities of the list's items, of which `keyCount` hears. */
export function countedIdentities(list: List, readers: KeyReader[], keyCount?: KeyCount): Int32Array {
  const identities = identitiesOf(readers, list, true);
  keyCount?.add(readers.length === 1 ? identities : readers[0].identities(list, true));
  return identities;
}

export function familiesOf(list: List, identities: Int32Array, adjacent: boolean): Families {
  const count = identities.length;
  const first = new Int32Array(count);
  const size = new Int32Array(count);
  const seenAt = new Int32Array(identities.reduce((most, identity) => Math.max(most, identity + 1), 0)).fill(-1);
  for (let index = 0; index < count; index++) {
    const identity = identities[index];
    const seen = identity === MISSING ? -1 : seenAt[identity];
    const isKin = seen >= 0 && (!adjacent || (seen === index - 1 && !list.isApart(index)));
    first[index] = isKin ? first[seen] : index;
    size[first[index]]++;
    if (identity !== MISSING) seenAt[identity] = index;
  }
  return { first, size, hasKey: (index) => identities[index] !== MISSING };
}
