import { missingRanks } from './ranks';

function hashOf(text: string): number {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1) ^ (hash >>> 15);
  return hash;
}

/**
 * For each text, the index of the first that is the same, or `MISSING`. On a million lines this table takes
 * half the time of a `Map`.
 */
export function identitiesOfTexts(texts: readonly (string | undefined)[]): Int32Array {
  const identities = missingRanks(texts.length);
  // At least half of the places stay free. Each holds a hash, and then an index + 1.
  const bits = 33 - Math.clz32(texts.length);
  const table = new Int32Array(2 << bits);
  for (let index = 0; index < texts.length; index++) {
    const text = texts[index];
    if (text === undefined) continue;
    const hash = hashOf(text);
    let place = 2 * (hash >>> (32 - bits));
    while (table[place + 1] > 0 && (table[place] !== hash || texts[table[place + 1] - 1] !== text))
      place = (place + 2) % table.length;
    table[place] = hash;
    table[place + 1] ||= index + 1;
    identities[index] = table[place + 1] - 1;
  }
  return identities;
}
