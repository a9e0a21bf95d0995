import type { Encoder } from './byteKeys';

const LONGEST_NUMBER = 200;
const TABLE_END = 0x492;

/** The scripts that get weights besides Latin. They are taken only when a list has them, since each letter costs time to check. */
export const OTHER_LETTERS = /[\u0386\u0388-\u038a\u038c\u038e-\u03a1\u03a3-\u03ce\u0400-\u045f\u0490\u0491]/;

/**
 * An encoder whose bytes order text as `compareBase` does, that is, but for accents and case.
 * The weights come from the collator itself. A locale that reads two letters as one (Czech "ch") gets none.
 */
export function alphabetEncoder(
  compareBase: (a: string, b: string) => number,
  numeric: boolean,
  hasOtherLetters: boolean,
): Encoder | undefined {
  const all = Array.from({ length: TABLE_END }, (_, code) => String.fromCharCode(code));
  const own = all
    .filter((character) => /[\t\n -~]/.test(character) || (hasOtherLetters && OTHER_LETTERS.test(character)))
    .sort(compareBase);
  if (compareBase(own[0], '') === 0) return undefined;

  const weights = new Uint8Array(TABLE_END);
  let weight = 0;
  let previous: string | undefined;
  for (const character of own) {
    const isNew = previous === undefined || compareBase(previous, character) !== 0;
    // A letter that the locale reads as two sorts among the words that open with the first.
    if (isNew && character > '~' && compareBase(`${previous}\uffff`, character) > 0) continue;
    weights[character.charCodeAt(0)] = weight += Number(isNew);
    previous = character;
  }
  const weightOf = (character: string): number => weights[character.charCodeAt(0)];
  const plainLetters = own.filter((character) => /[a-z]/.test(character));
  for (const character of all.slice(0xc0, 0x180)) {
    const base = plainLetters.find((letter) => compareBase(letter, character) === 0);
    if (base) weights[character.charCodeAt(0)] = weightOf(base);
  }

  // An ignorable character between two letters changes nothing, unless the locale reads them as one.
  const letters = all.filter((character) => weightOf(character) > 0 && /\p{Ll}/u.test(character));
  const pairs = (first: string, between: string): string => first + between + letters.join(` ${first}${between}`);
  if (letters.some((first) => compareBase(pairs(first, ''), pairs(first, '\u0001')) !== 0)) return undefined;

  return (text, bytes, start) => {
    let at = start;
    for (let index = 0; index < text.length;) {
      const code = text.charCodeAt(index);
      if (code >= TABLE_END || weights[code] === 0) return -1;
      if (!numeric || code < 48 || code > 57) {
        bytes[at++] = weights[code];
        index++;
        continue;
      }
      // A number is one weight for all, then its length without leading zeros, then its digits.
      while (index < text.length && text.charCodeAt(index) === 48) index++;
      bytes[at++] = weights[48];
      const lengthAt = at++;
      for (; index < text.length && text.charCodeAt(index) >= 48 && text.charCodeAt(index) <= 57; index++) {
        bytes[at++] = text.charCodeAt(index);
      }
      if (at - lengthAt > LONGEST_NUMBER) return -1;
      bytes[lengthAt] = at - lengthAt;
    }
    return at;
  };
}
