import type { Encoder } from './byteKeys';

const LATIN_END = 0x180;
const LONGEST_NUMBER = 200;

/**
 * An encoder whose bytes order Latin text as `compareBase` does, that is, but for accents and case.
 * The weights come from the collator itself. A locale that reads two letters as one (Czech "ch") gets none.
 */
export function latinEncoder(compareBase: (a: string, b: string) => number, numeric: boolean): Encoder | undefined {
  const all = Array.from({ length: LATIN_END }, (_, code) => String.fromCharCode(code));
  const ascii = all.filter((character) => /[\t\n -~]/.test(character)).sort(compareBase);
  if (compareBase(ascii[0], '') === 0) return undefined;

  const weights = new Uint8Array(LATIN_END);
  let weight = 0;
  ascii.forEach((character, at) => {
    if (at === 0 || compareBase(ascii[at - 1], character) !== 0) weight++;
    weights[character.charCodeAt(0)] = weight;
  });
  const weightOf = (character: string): number => weights[character.charCodeAt(0)];
  const plainLetters = ascii.filter((character) => /[a-z]/.test(character));
  for (const character of all.slice(0xc0)) {
    const base = plainLetters.find((letter) => compareBase(letter, character) === 0);
    if (base) weights[character.charCodeAt(0)] = weightOf(base);
  }

  // An ignorable character between two letters changes nothing, unless the locale reads them as one.
  const letters = all.filter((character) => weightOf(character) > 0 && /\p{Ll}/u.test(character));
  const standsApart = (first: string, second: string): boolean =>
    compareBase(first + second, `${first}\u0001${second}`) === 0;
  if (!letters.every((first) => letters.every((second) => standsApart(first, second)))) return undefined;

  return (text, bytes, start) => {
    let at = start;
    for (let index = 0; index < text.length;) {
      const code = text.charCodeAt(index);
      if (code >= LATIN_END || weights[code] === 0) return -1;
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
