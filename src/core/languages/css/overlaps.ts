// Of two declarations that set the same thing the later wins, so they keep their order.
import TABLE from './properties.json';
import type { TextHold } from '../../lists/blocks/grammar';
import { noneMoves, repeatsAmong } from '../../lists/blocks/holds';
import { addTo } from '../../util/collections';
import { cached, lazy } from '../../util/lazy';
import { anyPattern, oneOf, regex } from '../../util/patterns';
import { quote } from '../../util/wording';

/** What Chromium sets beyond the specifications' lists. */
const UNLISTED: Record<string, string> = {
  columns: 'column-wrap',
  'border-spacing': 'border-horizontal-spacing border-vertical-spacing',
  'rule-inset-cap': 'row-rule-inset-cap',
  'rule-inset-junction': 'row-rule-inset-junction',
  'rule-visibility-items': 'row-rule-visibility-items',
};

/** Old names that the specifications do not list, and how they are written today. */
const RENAMED: [RegExp, string][] = [
  [/^(?:page|column)-break-/, 'break-'],
  [/^(border|margin|padding)-before/, '$1-block-start'],
  [/^(border|margin|padding)-after/, '$1-block-end'],
  [/^(border|margin|padding)-(start|end)(?!-start|-end)/, '$1-inline-$2'],
  [/logical-width$/, 'inline-size'],
  [/logical-height$/, 'block-size'],
];

/** A name keeps its order with the one that it extends, but for these. Adding one would let a save reorder files that are in order. */
const STANDS_ALONE = anyPattern(
  /^border-(?:.*radius|collapse|spacing)/,
  regex`^${oneOf('color transform clip stroke fill content page position')}-`,
  regex`^${oneOf('flex-direction flex-wrap flex-flow outline-offset overflow-wrap overflow-anchor')}`,
  regex`^${oneOf('font-smoothing font-display grid-gap text-decoration-skip')}`,
);
// `inline-size`, `border-start-end-radius`
const LOGICAL = /\b(?:block|inline|start|end)\b/;
// Sass's `#{$side}`, or Less's `@{side}`
const COMPUTED_PART = /[#@]\{[^{}]*\}/g;
// A name before its colon, less an old browser's `*` or `_`, or Less's `+`. In `a:hover {` the name is a selector.
const PROPERTY = /^\s*[*_]?((?:[\w-]|\0)+)(?:\+_?)?\s*:(?![\w-]*[\s,]*\{|.*\{$)/;
// Each computed name is tried on all the others.
const MOST_COMPUTED = 500;

const KNOWN = lazy(() => {
  const sets = new Map<string, string[]>();
  for (const [name, parts] of [TABLE.sets, UNLISTED].flatMap(Object.entries<string>))
    sets.set(name, [...(sets.get(name) ?? []), ...parts.split(' ')]);
  // The writing mode decides which side a logical property means, so it shares a target with each physical one of its group.
  const sharedTargets = new Map<string, string[]>();
  for (const group of Object.values<string>(TABLE.groups).map((names) => names.split(' ')))
    for (const logical of group.filter((name) => LOGICAL.test(name)))
      for (const physical of group.filter((name) => !LOGICAL.test(name)))
        for (const name of [logical, physical]) addTo(sharedTargets, name, `${logical} ${physical}`);
  const targetsOf = (name: string): string[] => [
    name,
    ...(sharedTargets.get(name) ?? []),
    ...(sets.get(name) ?? []).flatMap(targetsOf),
  ];
  const names = [...sets.keys(), ...[...sets.values()].flat(), ...sharedTargets.keys()];
  return new Map(names.map((name) => [name, [...new Set(targetsOf(name))]]));
});

/** The properties that an item declares, without a vendor's prefix. `\0` stands for a computed part of a name. */
function readProperties(head: string): string[] {
  return head
    .replace(COMPUTED_PART, '\0')
    .split(/;(?![^{]*\})/)
    .flatMap(
      (declaration) =>
        PROPERTY.exec(declaration)?.[1]
          .toLowerCase()
          .replace(/^-[a-z]+-/, '') ?? [],
    );
}

/** Tells the names that `all` resets, or that a computed name may turn out to be. Nothing for a plain name. */
function wildcardOf(property: string): ((name: string) => boolean) | undefined {
  if (property === 'all') return (name) => !name.startsWith('--');
  const parts = property.split('\0');
  return parts.length > 1
    ? (name): boolean => name.startsWith(parts[0]) && name.endsWith(parts[parts.length - 1])
    : undefined;
}

/** `margin` and `margin-top` share a target by their names alone, which also serves properties newer than the table. */
function targetsByName(properties: Set<string>): Map<string, string[]> {
  const targets = new Map<string, string[]>();
  for (const name of properties) {
    if (name.startsWith('--') || STANDS_ALONE.test(name)) continue;
    for (const { index } of name.matchAll(/-/g))
      if (properties.has(name.slice(0, index)))
        for (const each of [name, name.slice(0, index)]) addTo(targets, each, `${name} ${index}`);
  }
  return targets;
}

export const overlappingDeclarations: TextHold = ({ heads }) => {
  const [count, declared] = [heads.length, heads.map(readProperties)];
  const properties = new Set(declared.flat());
  if ([...properties].filter(wildcardOf).length > MOST_COMPUTED)
    return noneMoves(count, 'there are too many computed names to tell which overlap');
  const byName = targetsByName(properties);
  const plainTargetsOf = (written: string): string[] => {
    const name = KNOWN().has(written)
      ? written
      : RENAMED.reduce((own, [old, fresh]) => own.replace(old, fresh), written);
    return KNOWN().get(name) ?? [name];
  };
  const targetsOf = cached((property) => {
    const fits = wildcardOf(property);
    if (!fits) return [...plainTargetsOf(property), ...(byName.get(property) ?? [])];
    return [property, ...new Set([...KNOWN().keys(), ...properties].filter(fits).flatMap(plainTargetsOf))];
  });
  const nameOf = (item: number): string => quote(declared[item][0].replaceAll('\0', '…'));
  return repeatsAmong(
    count,
    (item) => declared[item].flatMap(targetsOf),
    (after, item) =>
      nameOf(after) === nameOf(item)
        ? `the repeats of ${nameOf(item)} keep their order`
        : `${nameOf(after)} and ${nameOf(item)} keep their order`,
  ).map((constraint) => ({ ...constraint, overrides: true }));
};
