// The plural forms of one message: `cat_one` and `cat_few`, or `one` and `few` inside `cat`.
import { addTo } from '../util/collections';

// In the order of Unicode's plural rules.
const FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'];
const PLURAL = new RegExp(String.raw`^(|.*[_.:#[-])(${FORMS.join('|')})\]?$`);

/** What the forms of this message share, if the key is a plural form. */
export function familyOf(key: string): string | undefined {
  return PLURAL.exec(key)?.[1];
}

function rankOf(key: string): number {
  return FORMS.indexOf(PLURAL.exec(key)?.[2] ?? '');
}

/**
 * The `order` with the plural forms that only the `own` keys have, each beside the form that it stands beside there. With
 * `gathersStrays`, one that stands apart from its family joins it too.
 */
export function withOwnForms(order: string[], own: string[], gathersStrays: boolean): string[] {
  const listed = new Set(order);
  const families = new Map<string | undefined, string[]>();
  for (const key of order) if (familyOf(key) !== undefined) addTo(families, familyOf(key), key);
  // For each listed key: itself, and the forms that go with it.
  const runs = new Map<string, string[]>();
  const runOf = (key: string): string[] => runs.get(key) ?? (runs.set(key, [key]).get(key) as string[]);
  own.forEach((key, at) => {
    const family = families.get(familyOf(key));
    if (listed.has(key) || !family) return;
    const isKin = (other?: string): boolean => other !== undefined && familyOf(other) === familyOf(key);
    const nearest = (step: number): string | undefined => {
      let next = at + step;
      while (isKin(own[next]) && !listed.has(own[next]) && Math.abs(next - at) < FORMS.length) next += step;
      return isKin(own[next]) && listed.has(own[next]) ? own[next] : undefined;
    };
    const [above, below] = [nearest(-1), nearest(1)];
    if (!above && !below && !gathersStrays) return;
    const after = above ?? (below ? undefined : family.findLast((other) => rankOf(other) < rankOf(key)));
    const before = below ?? family[0];
    if (after) runOf(after).push(key);
    else runOf(before).splice(-1 - runOf(before).toReversed().indexOf(before), 0, key);
  });
  return order.flatMap((key) => runs.get(key) ?? key);
}
