// What a file lacks of the one whose order it takes. This is how a translator learns what is left to do.
import type { KeyedMapping } from '../lists/list';
import { rootKeys } from '../lists/mappings/keys';
import { Refusal } from '../util/refusal';
import { clip, counted, quote } from '../util/wording';
import { familyOf } from './plurals';

interface Keys {
  /** Each key at any depth, by its whole path. All forms of one message count as one key. */
  all: Set<string>;
  /** Those that hold no other keys, with their names for a message. */
  leaves: Map<string, string>;
}

/** `skipsRoot`: the one key at the top, such as `en:`, is no part of the paths. */
function keysOf(mappings: KeyedMapping[], skipsRoot: boolean): Keys {
  // Neither a parent nor what is not to be translated is a leaf.
  const [leaves, parents] = [new Map<string, string>(), new Set<string>()];
  const entries = mappings.flatMap(({ path, names, starts }) =>
    names.map(({ steps, isOptional }, at) => ({ path: [...path, ...steps], line: starts[at][0], isOptional })),
  );
  for (const { path, isOptional } of entries.sort((a, b) => a.line - b.line)) {
    const whole = path.slice(Number(skipsRoot)).map((step) => (typeof step === 'number' ? '*' : step));
    if (whole.length === 0) continue;
    const [parent, key] = [whole.slice(0, -1).join('\0'), whole[whole.length - 1]];
    const id = `${parent}${whole.length > 1 ? '\0' : ''}${familyOf(key)?.concat('\x01') ?? key}`;
    if (!leaves.has(id)) leaves.set(id, whole.join('.'));
    if (isOptional) parents.add(id);
    // A parent that is known has brought its own along.
    for (let above = parent; above && !parents.has(above); above = above.slice(0, Math.max(0, above.lastIndexOf('\0'))))
      parents.add(above);
  }
  const all = new Set([...leaves.keys(), ...parents]);
  for (const parent of parents) leaves.delete(parent);
  return { all, leaves };
}

function describeLacking({ leaves }: Keys, { all }: Keys, how: string): string[] {
  const lacking = [...leaves].filter(([id]) => !all.has(id));
  if (lacking.length === 0) return [];
  const first = quote(clip(lacking[0][1].replace(/\s+/g, ' '), 60));
  return [
    lacking.length === 1
      ? `1 key is ${how}: ${first}`
      : `${counted(lacking.length, 'key')} are ${how}, the first ${first}`,
  ];
}

/** Remarks on the keys that only one of the two files has. It refuses files that share none. `name` is the other file's. */
export function describeDifferences(own: KeyedMapping[], other: KeyedMapping[], name: string): string[] {
  const hasOneRoot = (mappings: KeyedMapping[]): boolean => rootKeys(mappings).length === 1 && mappings.length > 1;
  const skipsRoot = hasOneRoot(own) && hasOneRoot(other) && rootKeys(own)[0] !== rootKeys(other)[0];
  const [here, there] = [own, other].map((mappings) => keysOf(mappings, skipsRoot));
  if (![...here.all].some((id) => there.all.has(id)))
    throw new Refusal(
      `This file shares no key with ${quote(name)}, so it cannot take that order. Choose another file.`,
    );
  return [...describeLacking(there, here, 'missing'), ...describeLacking(here, there, `not in ${quote(name)}`)];
}
