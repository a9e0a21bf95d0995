// The keys that say which thing an item is, so that two items with the same one are duplicates.
import { nameIn } from '../lists/names';
import type { Key } from '../keys/key';
import { VALUE_TYPES } from '../keys/types';
import { HOSTS_LINE } from '../util/hosts';
import { firstLine } from '../util/lines';
import { countConflicts, idColumnsOf } from './idColumns';
import { areDomains } from './parts';
import type { Candidate, Probe } from './probe';
import { areTimed, WITHOUT_TIME } from './rareKeys';
import { fieldsOf } from './suggest';

export interface Identity {
  /** All keys that identify. */
  all: Candidate[];
  /** The one that Enter may remove by. */
  trusted?: Candidate;
}

const SAMPLE_ITEMS = 100;
const NEARLY_ALL = 0.8;
const HOST_NAME: Candidate = { key: { regex: HOSTS_LINE.source, ignoreCase: true }, name: 'Host name' };
const ADDRESS_NAMES = { email: 'E-mail address', url: 'URL' };

// What stands before the address in `Fixed it ([#1](https://…))` and in `docs=https://…`. There it is only mentioned.
const BEFORE_MENTION = /(?<!\])\([^()]{0,200}(?:\]\()?$|\w ?= ?["']?$/;
// In `17,ann@a.org` the number says which row it is.
const NUMBERED_ROW = /^\d+ ?[,;|\t]/;

function areMost(texts: string[], test: (text: string) => boolean): boolean {
  return texts.filter(test).length * 2 > texts.length;
}

/** Whether each item sets one name, as in a mapping or a .env. A rule of CSS may set a property twice, for older browsers. */
export function areEntries({ list, surroundings: { language } }: Probe): boolean {
  const isEntry = (text: string): boolean => {
    const name = nameIn(text, language);
    return name !== undefined && /^["'`\]]{0,2}\s*[:=]/.test(text.slice(name.end)) && text[name.start] !== '<';
  };
  const isMapping = !list.nests && language.grammar?.mappingKind !== 'declarations' && list.isUnordered?.();
  return isMapping === true && list.texts.every(isEntry);
}

/** A list of dates and hours, such as a timetable, is no log. */
function isLog(probe: Probe): boolean {
  const hasSeconds = areMost(probe.list.texts, (text) => /\d:\d\d:\d\d/.test(text));
  const hasLevels = (): boolean => probe.share({ template: 'logLevels' }) > 0.5;
  return areTimed(probe) && (probe.surroundings.language.isText === 'log' || hasSeconds || hasLevels());
}

/** An e-mail address or a URL, whichever comes first in most items. In code, an item must be nothing else. */
function addressesOf(probe: Probe): Identity {
  const { list, locale } = probe;
  // Among other texts, `main.ts` is no link.
  const mayLackScheme = areDomains(probe);
  const heads = list.nests ? list.texts.map(firstLine) : list.texts;
  const firsts = heads.map((text) => {
    const found = (['email', 'url'] as const).flatMap((as) => {
      const mayHave = as === 'email' || mayLackScheme || /:\/\/|www\./.test(text);
      const span = mayHave && VALUE_TYPES[as].find?.(text.trim(), locale);
      return span ? [{ as, before: text.trim().slice(0, span.start), after: text.trim().slice(span.end) }] : [];
    });
    const [first] = found.sort((a, b) => a.before.length - b.before.length);
    const isAside = first && (BEFORE_MENTION.test(first.before) || NUMBERED_ROW.test(text));
    // A line of a .mailmap pairs two addresses.
    const second = first?.as === 'email' ? VALUE_TYPES.email.identityOf?.(first.after, {}) : undefined;
    const isPair = second !== undefined && second !== VALUE_TYPES.email.identityOf?.(text, {});
    const isInCode = first && list.strictFormat && /[\p{L}\p{N}]/u.test(first.before + first.after);
    return { types: found.map(({ as }) => as), own: isAside || isPair || isInCode ? undefined : first?.as };
  });
  const all = (['email', 'url'] as const)
    .filter((as) => firsts.filter(({ types }) => types.includes(as)).length > Math.min(1, heads.length / 2))
    .map((as) => ({ key: { as, ...(list.nests && { line: 1 }) } satisfies Key, name: ADDRESS_NAMES[as] }));
  const isTheirOwn = ({ key: { as } }: (typeof all)[number]): boolean => {
    const having = firsts.filter(({ types }) => types.includes(as));
    const owning = having.filter(({ own }) => own === as).length;
    return owning * 2 > heads.length && owning >= NEARLY_ALL * having.length;
  };
  return { all, trusted: all.find(isTheirOwn) };
}

function only(candidate: Candidate): Identity {
  return { all: [candidate], trusted: candidate };
}

/** `probe` has all the entries that were read, and `longest` the first ones of the longest list. */
export function identityOf(probe: Probe, longest: Probe): Identity {
  const { texts } = probe.list;
  const stride = Math.ceil(texts.length / SAMPLE_ITEMS);
  const few = probe.of(texts.filter((_, at) => at % stride === 0).map((text) => text.slice(0, 2000)));
  const { fullNameOf, repeatsKeys } = probe.surroundings.language;
  if (fullNameOf) return only({ key: { name: true }, name: 'Context and id' });
  if (areEntries(longest)) {
    const name: Candidate = { key: { name: true }, name: 'Name' };
    return repeatsKeys && countConflicts(longest, name.key) > 1 ? { all: [name] } : only(name);
  }
  const { named, isFullyNamed } = fieldsOf(longest);
  if (isFullyNamed) return idColumnsOf(probe, few, named);
  if (areMost(few.list.texts, (text) => HOSTS_LINE.test(text))) return only(HOST_NAME);
  if (isLog(few)) return only(WITHOUT_TIME);
  const areBareHosts = areDomains(few) && areMost(few.list.texts, (text) => /^[\w*-]+(?:\.[\w-]+)+\s*$/.test(text));
  return areBareHosts ? only({ key: { ignoreCase: true }, name: 'Host name' }) : addressesOf(few);
}
