import type { Context } from '../../keys/context';
import { keyReader } from '../../keys/keyReader';
import { breakTies, ranksOfNumbers, type Ranks } from '../../keys/order/ranks';
import type { List } from '../../lists/list';
import { withoutTrailingComment } from '../../scan/scannedText';
import { AS_NUMBERS, unlessRefused } from '../../util/refusal';

// Lists of nothing but numbers, for a sort that was told no key. The natural order puts 9.5 before 9.25, and -3 before -10.

// `-1_000`, `.5e3`, `2.5f`, `10u8`, `0xFF`
const LITERAL =
  /^([-+]?)(0x[\da-f]+|0b[01]+|0o[0-7]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)(?:[fdlmnu]{1,3}|[iuf]\d{1,3})?$/i;
// `-3`, `1,200.50`, `−0,5 %`, `-$4`
const NUMBER = /^[-+−]?\p{Sc}?[-−]?(?:\d+(?:[,.'’]\d{3})*(?:[.,]\d+)?|\.\d+)(?:e[-+]?\d+)?(?:\s?[%\p{Sc}])?$/iu;
const LONGEST_NUMBER = 400;

function valueOfLiteral(text: string): number {
  const [, sign, digits] = LITERAL.exec(text.replace(/(?<=\w)[_'](?=\w)/g, '')) ?? [];
  return Number(digits) * (sign === '-' ? -1 : 1);
}

/** The items' ranks by value, where that is surely what they mean. Where it only may be, As Numbers is suggested. */
export function ranksByValue(list: List, context: Context): Ranks | undefined {
  const { grammar } = context.language;
  const codeOf = (text: string): string => (grammar ? withoutTrailingComment(grammar.scan, text) : text).trim();
  // The first item spares most lists a look at the others, and whole numbers without a sign are in natural order.
  if (!/^\s*[-+−\p{Sc}.\d]/u.test(list.texts[0] ?? '') || list.texts.every((text) => /^\s*\d+$/.test(text)))
    return undefined;
  const areAll = (isNumber: (code: string) => boolean): boolean =>
    list.texts.every((text) => text.length < LONGEST_NUMBER && isNumber(codeOf(text)));
  const hasLiterals = context.followsHabit && grammar && !grammar.hasBareWords;
  if (hasLiterals && areAll((code) => !Number.isNaN(valueOfLiteral(code)))) {
    const values = Float64Array.from(list.texts, (text) => valueOfLiteral(codeOf(text)));
    // Long ids lose their last digits as values.
    return breakTies(ranksOfNumbers(values), keyReader({}, context).ranks(list));
  }
  if (!areAll((code) => NUMBER.test(code))) return undefined;
  const isNegative = list.texts.some((text) => /^\s*\p{Sc}?[-−]/u.test(text));
  const ranks = isNegative ? unlessRefused(() => keyReader({ as: 'number' }, context).ranks(list)) : undefined;
  if (!ranks && list.texts.some((text) => /[.,]/.test(text))) context.suggest?.(AS_NUMBERS);
  return ranks;
}
