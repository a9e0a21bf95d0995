import { firstIndex } from '../../util/collections';
import { cached, lazy } from '../../util/lazy';
import { alphabetEncoder, OTHER_LETTERS } from './alphabetKeys';
import { rankByteKeys, type Encoder } from './byteKeys';
import { forEachTie, MISSING, ranksByComparing, type Ranks } from './ranks';

type Texts = readonly (string | undefined)[];

export interface Collation {
  rank: (texts: Texts) => Ranks;
  /** The collator alone. `rank` must give the same, faster. */
  rankPlainly: (texts: Texts) => Ranks;
}

// Setting up byte keys costs about what the collator takes for this many texts, in one list or in several.
const WORTH_SETUP = 2000;
// A shorter list gains nothing by them.
const FAST_FROM = 100;
const SAMPLE_SIZE = 200;

// "$" is the last ASCII symbol before the digits, and U+FFFF follows every character.
const SEPARATORS: Record<string, string> = { '.': '$\uffff,', '/': '$\uffff;', '-': '$\uffff:', _: '$\uffff!' };

function moveSeparators(text: string): string {
  return text.replace(/[./_-]/g, (separator) => SEPARATORS[separator]);
}

function createCollation(locale: string, natural: boolean): Collation {
  const prepare = natural ? moveSeparators : (text: string): string => text;
  const { compare } = new Intl.Collator(locale, { numeric: natural });
  const rankPlainly = (texts: Texts): Ranks =>
    ranksByComparing(
      texts.map((text) => text && prepare(text)),
      compare,
    );
  const [latinEncoder, widerEncoder] = [false, true].map((hasOtherLetters) =>
    lazy(() => {
      const base = new Intl.Collator(locale, { numeric: natural, sensitivity: 'base' });
      return alphabetEncoder((a, b) => base.compare(prepare(a), prepare(b)), natural, hasOtherLetters);
    }),
  );

  function encoderFor(texts: Texts): Encoder | undefined {
    const stride = Math.ceil(texts.length / SAMPLE_SIZE);
    for (let at = 0; at < texts.length; at += stride)
      if (OTHER_LETTERS.test(texts[at] ?? '')) return widerEncoder() ?? latinEncoder();
    return latinEncoder();
  }

  /** Byte keys know nothing of accents and case, so the collator settles their ties. */
  function settleTies(texts: Texts, ranks: Ranks, order: Int32Array): void {
    const settle = (tied: number[]): void => {
      if (tied.every((index) => texts[index] === texts[tied[0]])) return;
      const start = ranks[tied[0]];
      const within = rankPlainly(tied.map((index) => texts[index]));
      tied.forEach((index, at) => (ranks[index] = start + within[at]));
      tied.sort((a, b) => ranks[a] - ranks[b]).forEach((index, at) => (order[start + at] = index));
    };
    forEachTie(ranks, settle, order);
  }

  /** Fits the texts that have no byte key in among the ranked ones. */
  function mergeOthers(texts: Texts, ranks: Ranks, order: Int32Array, others: number[]): void {
    const among = rankPlainly(others.map((index) => texts[index]));
    const othersBefore = new Int32Array(order.length + 2);
    others.forEach((index, at) => {
      const text = prepare(texts[index] as string);
      const compareWith = (position: number): number => compare(prepare(texts[order[position]] as string), text);
      const low = firstIndex(order.length, (position) => compareWith(position) >= 0);
      othersBefore[low < order.length && compareWith(low) === 0 ? low + 1 : low]++;
      ranks[index] = low + among[at];
    });
    for (let position = 1; position < order.length; position++) othersBefore[position] += othersBefore[position - 1];
    for (const index of order) ranks[index] += othersBefore[ranks[index]];
  }

  let textsSoFar = 0;
  function rank(texts: Texts): Ranks {
    textsSoFar += texts.length;
    const encode = texts.length < FAST_FROM || textsSoFar < WORTH_SETUP ? undefined : encoderFor(texts);
    if (!encode) return rankPlainly(texts);
    const { ranks, order } = rankByteKeys(texts, encode);
    const others: number[] = [];
    for (let index = 0; index < texts.length; index++) {
      if (ranks[index] === MISSING && texts[index] !== undefined) others.push(index);
    }
    if (others.length * 4 > order.length) return rankPlainly(texts);
    settleTies(texts, ranks, order);
    if (others.length > 0) mergeOthers(texts, ranks, order, others);
    return ranks;
  }

  return { rank, rankPlainly };
}

export const naturalCollation = cached((locale) => createCollation(locale, true));
export const textCollation = cached((locale) => createCollation(locale, false));
