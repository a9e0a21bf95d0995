import type { List } from '../items/list';
import { identitiesOf, type KeyReader } from '../keys/keyReader';
import { MISSING } from '../keys/order/ranks';
import type { KeyCount } from './keyCount';

/** Items with equal keys. Each family is known by its first member; an item without a key is a family of one. */
export interface Families {
  /** Each item's family. */
  first: Int32Array;
  /** Each family's number of members, at its first member. */
  size: Int32Array;
  hasKey: (index: number) => boolean;
}

export function familiesOf(list: List, readers: KeyReader[], adjacent: boolean, keyCount?: KeyCount): Families {
  const identities = identitiesOf(readers, list, true);
  keyCount?.add(readers.length === 1 ? identities : readers[0].identities(list, true));
  const count = identities.length;
  const first = new Int32Array(count);
  const size = new Int32Array(count);
  const seenAt = new Int32Array(count).fill(-1);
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
