import { suggestSuffixes } from '../../core/pointing/suffixes';
import { describePlace } from '../../core/keys/describe';
import { areDomains, HOST } from '../../core/pointing/parts';
import { SITE } from '../../core/pointing/rareKeys';
import { sampleValues } from '../../core/pointing/suggest';
import type { Arguments } from '../../core/steps/recipe';
import { capitalized } from '../../core/util/wording';
import { filterRows } from '../../editor/picker';
import {
  askFor,
  describeKey,
  directed,
  directionToggle,
  probeOf,
  recentRows,
  type Answer,
  type Asking,
} from './question';

export function askSuffix(asking: Asking): Promise<Arguments> {
  const probe = probeOf(asking);
  const direction = directionToggle(asking);
  const row = (suffix: number | string): Answer => {
    const { key: by } = probe.typed({ suffix }, '');
    return {
      label: capitalized(describePlace(by) ?? ''),
      description: describeKey(by, sampleValues(probe, { suffix }), (by.as ?? by.template) !== undefined),
      value: { by },
    };
  };
  const backwards: Answer = {
    label: 'Read backwards',
    description: 'rhymes and endings come together',
    value: { by: { as: 'reversed' } },
  };
  const domain: Answer = {
    label: 'Domain',
    description: 'from the right: a.com, mail.a.com, b.org',
    value: { by: { as: 'domain' } },
  };
  const path: Answer = {
    label: 'Path',
    description: 'folder by folder, folders before files',
    value: { by: { as: 'path' } },
  };
  const site: Answer = {
    label: SITE.name,
    description: 'a.org, mail.b.com, b.org',
    value: { by: [SITE.key, HOST.key] },
  };
  const suffixes = suggestSuffixes(probe).map(row);
  const [hasDomains, hasPaths] = [areDomains(probe), probe.share({ suffix: '/' }) >= 0.5];
  const offered = [
    ...(hasDomains ? [domain] : []),
    ...suffixes,
    ...(hasPaths ? [path] : []),
    ...(suffixes.length > 0 ? [row(3), backwards] : [backwards, row(3)]),
    ...(hasDomains ? [site] : []),
  ];

  const rows = (typed: string): Answer[] => {
    if (!typed) return [...offered, ...recentRows(asking)];
    if (/^[1-9]\d{0,5}$/.test(typed)) return [row(Number(typed)), row(typed)];
    return [
      ...(/^\p{L}{3}/u.test(typed)
        ? filterRows([...new Set([...offered, row(' '), path, domain, site])], typed, false)
        : []),
      row(typed),
    ];
  };
  const placeholder = 'Choose a suffix, or type a number of characters or a separator';
  return askFor(asking, {
    placeholder,
    toggles: [direction],
    rows: (typed) => directed(rows(typed), direction, asking),
  });
}
