// A type reads what it knows of a value. The rest must not be dropped: it breaks the ties.
import { naturalCollation } from './order/collation';
import { breakTies, MISSING, type Ranks } from './order/ranks';
import type { Texts, ValueType } from './types/valueType';

const ATTACHED = /^[^\s,;|"'()[\]{}<>=\u001f]*/;

/** `isOneValue`: each text is one value, such as a cell. In a line, a value ends at the next space or delimiter. */
export function withUnread(
  ranks: Ranks,
  texts: Texts,
  { find }: ValueType,
  isOneValue: boolean,
  locale: string,
): Ranks {
  if (!find) return ranks;
  // Only the texts that tie with a different one need a second look.
  const firstOf = new Int32Array(ranks.length).fill(-1);
  const isContested = new Uint8Array(ranks.length);
  let contests = 0;
  for (let index = 0; index < ranks.length; index++) {
    const rank = ranks[index];
    if (rank === MISSING) continue;
    if (firstOf[rank] < 0) firstOf[rank] = index;
    else if (!isContested[rank] && texts[firstOf[rank]] !== texts[index]) contests += isContested[rank] = 1;
  }
  if (contests === 0) return ranks;

  let unread: (string | undefined)[] | undefined;
  for (let index = 0; index < ranks.length; index++) {
    const text = isContested[ranks[index]] ? texts[index] : undefined;
    const span = text === undefined ? undefined : find(text, locale);
    if (!text || !span || span.end === text.length) continue;
    const after = text.slice(span.end);
    const rest = isOneValue ? after.trim() : (ATTACHED.exec(after)?.[0] ?? '');
    if (/[\p{L}\p{N}]/u.test(rest)) (unread ??= new Array<undefined>(ranks.length).fill(undefined))[index] = rest;
  }
  return unread ? breakTies(ranks, naturalCollation(locale).rank(unread)) : ranks;
}
