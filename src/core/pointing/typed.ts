import { hasPlace, type Key } from '../keys/key';
import { keyReader } from '../keys/keyReader';
import { MISSING } from '../keys/order/ranks';
import { lazy } from '../util/lazy';
import { escapePattern } from '../util/patterns';
import { unlessRefused } from '../util/refusal';
import { quote } from '../util/wording';
import type { Candidate, Probe } from './probe';
import { fieldsOf, forEquality } from './suggest';

// What people type in place of choosing a row: `dept, salary desc`, `newest`, `ddMMyy`, `pinyin`, `town: Rome`.

const MOST_READINGS = 8;
const DIRECTIONS: Record<string, boolean> = {
  asc: false,
  ascending: false,
  desc: true,
  descending: true,
  reverse: true,
  reversed: true,
};

type Superlative = [words: string, types: Key['as'][], isDescending: boolean];
const SUPERLATIVES: Superlative[] = [
  ['newest latest', ['date', 'version'], true],
  ['oldest earliest', ['date', 'version'], false],
  ['largest biggest highest', ['number', 'size', 'duration'], true],
  ['smallest lowest', ['number', 'size', 'duration'], false],
  ['longest', ['length'], true],
  ['shortest', ['length'], false],
];

const LANGUAGE_TAGS =
  'af ar az be bg bn bs ca cs cy da de el en eo es et fa fi fil fr ga gl he hi hr hu hy id is it ja ka kk ko lt lv mk mn ms mt nb nl pl pt ro ru sk sl sq sr sv sw ta th tr uk ur uz vi zh';

/** Each language by its name in English and in itself. */
const alphabets = lazy(() => {
  const english = new Intl.DisplayNames('en', { type: 'language' });
  const languages = Intl.Collator.supportedLocalesOf(LANGUAGE_TAGS.split(' ')).map((locale) => {
    const name = english.of(locale) ?? locale;
    return { locale, name, words: [name, new Intl.DisplayNames(locale, { type: 'language' }).of(locale) ?? name] };
  });
  return [{ locale: 'zh', name: 'pinyin', words: ['pinyin', '拼音'] }, ...languages];
});

function opens(word: string, typed: string): boolean {
  return word.toLowerCase() === typed || (typed.length >= 4 && word.toLowerCase().startsWith(typed));
}

/** The parts of a typed or copied list. Without any mark between them, they are its words. */
export function splitTyped(text: string): string[] {
  const separator = [/\n/, /\t/, /[,，、]/, /[;；]/].find((mark) => mark.test(text.trim())) ?? /\s/;
  return text.split(separator).map((part) => part.trim());
}

/** Those whose name has the text, the closest first. */
function named(candidates: Candidate[], text: string): Candidate[] {
  const closeness = ({ name }: Candidate): number =>
    [name.toLowerCase().includes(text), name.toLowerCase().startsWith(text), name.toLowerCase() === text].filter(
      Boolean,
    ).length;
  return candidates.filter(closeness).sort((a, b) => closeness(b) - closeness(a));
}

function changed({ key, more, name, ...rest }: Candidate, change: Key, how: string): Candidate {
  return { ...rest, key: { ...key, ...change }, more, name: how ? `${name}, ${how}` : name };
}

/** One key, whose last word may say how to order it. */
function readOrder(text: string, candidates: Candidate[]): Candidate[] {
  const [, name = '', word = ''] = /^(?:(.*\S)\s+)?(\S+)$/.exec(text.replace(/ first$/, '')) ?? [];
  const own = named(candidates, text);
  if (own.at(0)?.name.toLowerCase() === text || !word) return own;
  const isDescending = Object.hasOwn(DIRECTIONS, word) ? DIRECTIONS[word] : undefined;
  if (isDescending !== undefined)
    return named(candidates, name).map((each) =>
      changed(each, { descending: isDescending }, isDescending ? 'descending' : ''),
    );
  const superlative = SUPERLATIVES.find(([words]) => words.split(' ').some((each) => opens(each, word)));
  if (superlative) {
    const [words, types, descending] = superlative;
    const fitting = named(candidates, name).filter(
      ({ key }) => types.includes(key.as) && (key.descending ?? descending) === descending,
    );
    return fitting.map((each) =>
      changed(each, { descending }, each.key.descending ? '' : `${words.split(' ')[0]} first`),
    );
  }
  const alphabet =
    word.length > 1 && own.length === 0
      ? alphabets().find(({ words }) => words.some((each) => opens(each, word)))
      : undefined;
  if (!alphabet) return own;
  const texts = named(candidates, name).filter(({ key }) => !key.as && !key.template);
  const wholeFirst = name ? texts : texts.sort((a, b) => Number(hasPlace(a.key)) - Number(hasPlace(b.key)));
  return wholeFirst.map((each) => changed(each, { locale: alphabet.locale }, `in ${alphabet.name} order`));
}

/** The keys that the text names, parted by commas. The last may be unfinished, so each that it fits gives a reading. */
export function readKeys(typed: string, candidates: Candidate[], isForOrder: boolean): Candidate[] {
  const parts = typed
    .toLowerCase()
    .split(/[,，]/)
    .map((part) => part.trim().replace(/^(?:then|and)(?: by)? /, ''));
  const options = parts.map((part) => (isForOrder ? readOrder(part, candidates) : named(candidates, part)));
  const earlier = options.slice(0, -1).flatMap((own) => own.slice(0, 1));
  if (earlier.length < parts.length - 1) return [];
  const placeOf = ({ key }: Candidate): string => JSON.stringify({ ...key, descending: undefined });
  return options[options.length - 1]
    .filter((last) => !earlier.map(placeOf).includes(placeOf(last)))
    .slice(0, MOST_READINGS)
    .map((last) => {
      const all = [...earlier, last];
      const [key, ...more] = all.flatMap((each) => [each.key, ...(each.more ?? [])]);
      const layout = Object.assign({}, ...all.map((each) => each.layout)) as Candidate['layout'];
      return { ...last, key, more, layout, name: all.map(({ name }) => name).join(isForOrder ? ', then ' : ' and ') };
    });
}

/** `ddMMyy`, if the items have such dates. The text after the date breaks ties. */
export function readDateFormat(typed: string, probe: Probe): Candidate[] {
  if (!/^(?=.*(?:dd|yy|HH))(?=.*mm)[dmyhsT\W]{4,40}$/i.test(typed)) return [];
  // Without an hour, `mm` can only be the month.
  const format = /h/i.test(typed) ? typed : typed.toLowerCase().replaceAll('m', 'M');
  const key: Key = { as: 'date', format };
  const ranks = unlessRefused(() => keyReader(key, probe.context).ranks(probe.list));
  if (!ranks?.some((rank) => rank !== MISSING)) return [];
  const written = format.replace(/M{3,}|([dMyHms])\1*|[^]/g, (part, letter?: string) =>
    letter ? `\\d{1,${Math.max(2, part.length)}}` : part.length > 1 ? '\\p{L}+\\.?' : escapePattern(part),
  );
  return [{ key, more: [{ regex: `${written}(.*)` }], name: `Date as ${format}, then the text after it` }];
}

/** `city, state`: the lines that open with each, gathered. */
export function readPrefixes(typed: string, probe: Probe): Candidate[] {
  const template = /[,，、]/.test(typed) ? splitTyped(typed).filter(Boolean) : [];
  const key: Key = { template, match: 'prefix' };
  if (template.length === 0 || probe.share(key) === 0) return [];
  return [{ key, name: `Starts with ${template.map(quote).join(' or ')}`, options: { adjacent: false } }];
}

/** `town: Rome`, where a column or a path has that name. */
export function readFieldMatch(typed: string, probe: Probe): { name: string; by: Key; match: string } | undefined {
  const [, name, match] = /^([^:=：]{1,80}?)\s*[:=：]\s*(\S.*)$/.exec(typed) ?? [];
  const field = name
    ? fieldsOf(probe).named.find((each) => each.name.toLowerCase() === name.trim().toLowerCase())
    : undefined;
  return field && { name: field.name, by: forEquality(field.key), match };
}
