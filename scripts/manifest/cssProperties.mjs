// What each CSS property sets, from the W3C's extracts of the specifications.
import { createRequire } from 'node:module';

const { properties } = createRequire(import.meta.url)('@webref/css/css.json');

function tableOf(pairs) {
  return Object.fromEntries(
    pairs.toSorted(([a], [b]) => (a < b ? -1 : 1)).map(([name, names]) => [name, names.join(' ')]),
  );
}

/** `sets` has the parts of each shorthand, and the new name of each old one. `groups` has logical and physical kin. */
export function cssPropertyTable() {
  const sets = properties.flatMap(({ name, legacyAliasOf, longhands = [], resetLonghands = [] }) => {
    const parts = legacyAliasOf ? [legacyAliasOf] : [...longhands, ...resetLonghands];
    // Lineup takes a vendor's prefix off before it looks a name up.
    const bare = name.replace(/^-webkit-/, '');
    return parts.length > 0 && !parts.includes(bare) && (bare === name || legacyAliasOf) ? [[bare, parts]] : [];
  });
  const groups = {};
  for (const { name, logicalPropertyGroup } of properties)
    if (logicalPropertyGroup) (groups[logicalPropertyGroup] ??= []).push(name);
  return ['src/core/languages/css/properties.json', { sets: tableOf(sets), groups: tableOf(Object.entries(groups)) }];
}
