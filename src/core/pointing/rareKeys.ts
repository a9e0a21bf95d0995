// Keys that only some texts have. Each shows where the text has it, or when its name is typed.
import { SITE_PATTERN } from '../keys/madePatterns';
import { describeType } from '../keys/describe';
import { TYPE_NAMES, VALUE_TYPES } from '../keys/types';
import { indentWidth, isBlank } from '../util/lines';
import { capitalized, quote } from '../util/wording';
import { areDomains, HOST, TAGS } from './parts';
import type { Candidate, Probe } from './probe';
import { keyReader } from '../keys/keyReader';
import { languageOf } from '../languages';
import { TASK_BOX } from '../util/bullets';
import type { Excerpt } from './excerpt';

export const SITE: Candidate = {
  key: { regex: SITE_PATTERN },
  more: [HOST.key],
  name: "Site's name, before its ending",
};
export const WITHOUT_TIME: Candidate = { key: { ignoreTime: true }, name: 'Line without its time' };

const WITHOUT_MARKS: Candidate = { key: { ignorePunctuation: true }, name: 'Without quotes and punctuation' };
const COMMON_START: Candidate = { key: { commonPrefix: 3 }, name: 'Common start', options: { adjacent: false } };
const MOST_LINES = 6;

const COMMENT_MARKS = ['#', ';', '//', '--'];
const COMMENTED_OUT: Candidate = {
  key: { ignorePrefixes: COMMENT_MARKS },
  layout: { items: 'lines' },
  name: 'Commented-out lines among the live ones',
};
const COMMENT = /^(\s*)(?:#|;|\/\/|--) ?/;
// `port = 80`, `export PORT=80`, `"port": 80,`, `- web`, `"web",`
const SETTING = /^\s*(?:(?:export )?["']?[\w.@/-]+["']?\s*[=:]|- \S|["'])/;

/** Raw lines may trade places only if each is a whole setting, and none has a comma that another lacks. */
function hasCommentedOutSettings(rawLines: string[]): boolean {
  const filled = rawLines.filter((line) => !isBlank(line));
  const live = filled.map((line) => line.replace(COMMENT, '$1').trimEnd());
  const isLikeFirst = (line: string): boolean =>
    indentWidth(line) === indentWidth(live[0]) && line.endsWith(',') === live[0].endsWith(',');
  return filled.some((line) => COMMENT.test(line)) && live.every((line) => SETTING.test(line) && isLikeFirst(line));
}

/** Whether most lines have a date with a time of day. */
export function areTimed(probe: Probe): boolean {
  const { texts } = probe.list;
  const hasTime = (text: string): boolean => /\d:\d\d|^\d{6} \d{6} /.test(text);
  return texts.filter(hasTime).length * 2 > texts.length && probe.share({ as: 'date' }) > 0.5;
}

/** Whether quotes or other marks that open some items put them out of order. */
function doMarksMatter(probe: Probe): boolean {
  const { texts, strictFormat } = probe.list;
  const marked = texts.filter((text) => /^\s*[\p{Pi}\p{Ps}"'¿¡]\p{L}/u.test(text) && !TASK_BOX.test(text)).length;
  if (strictFormat || marked === 0) return false;
  const [plain, bare] = [{}, WITHOUT_MARKS.key].map((key) => keyReader(key, probe.context).ranks(probe.list).join());
  return plain !== bare;
}

/** Each line of items that have the same few, as ids and dates on alternate lines do. */
export function linesOfRecord(probe: Probe): Candidate[] {
  const { texts, noun } = probe.list;
  const sizes = new Set(noun === 'record' ? texts.map((text) => text.split('\n').length) : []);
  const [size] = sizes;
  if (sizes.size !== 1 || size > MOST_LINES) return [];
  return Array.from({ length: size }, (_, at) => probe.typed({ line: at + 1 }, `Line ${at + 1} of each`));
}

/** Ways to group lines that have no separator: by the start that they share, or from each line that opens as the first does. */
export function rareGroupings(probe: Probe): Candidate[] {
  const { texts, strictFormat, dialect } = probe.list;
  if (strictFormat ?? dialect) return [];
  const starts = probe
    .texts(COMMON_START.key)
    .filter((start, at) => start && /^\p{L}/u.test(start) && start !== texts[at].trim());
  // A start that is a whole word is the first word.
  const isWithinWords = texts.some((text) => !/\s/.test(text.trim()));
  const hasStarts =
    isWithinWords &&
    starts.length * 2 > texts.length &&
    new Set(starts).size > 1 &&
    new Set(starts).size * 2 <= starts.length;

  const heads = texts.map((text) => /^[\p{L}\p{N}]{1,40}(?![\p{L}\p{N}])/u.exec(text)?.[0]);
  const [head] = heads;
  const openings = heads.flatMap((own, at) => (own === head ? [at] : []));
  // The second line of each record opens alike too.
  const opensRecords =
    head && openings.length > 1 && heads[1] !== head && openings.every((at) => heads[at + 1] === heads[1]);
  const fromEach: Candidate = {
    key: {},
    name: `A group from each line that starts with ${quote(head ?? '')}`,
    layout: { items: { start: `^${head}(?![\\p{L}\\p{N}])` } },
    options: { style: 'spaced', minSize: 1 },
  };
  return [...(opensRecords ? [fromEach] : []), ...(hasStarts ? [COMMON_START] : [])];
}

/** The sections of a changelog, for a cursor on one of their headings. */
export function versionsAt({ lines, selections, ...file }: Excerpt): Candidate[] {
  const [[line, , last]] = selections;
  const isOnVersion = /^#{1,6} \W{0,3}(?:(?:version |v)?\d+\.\d|unreleased)/i.test(lines.at(line).slice(0, 80));
  if (!isOnVersion || last !== line || !languageOf(file, lines.at(0)).sectionReader) return [];
  return [
    {
      key: { as: 'version', descending: true },
      layout: { items: 'sections' },
      name: 'Sections by version, newest first',
    },
  ];
}

/** Those that give only an order. */
export function rareOrders(probe: Probe, rawLines: string[]): Candidate[] {
  return [
    ...(areDomains(probe) && !probe.list.dialect ? [SITE] : []),
    ...(doMarksMatter(probe) ? [WITHOUT_MARKS] : []),
    ...(hasCommentedOutSettings(rawLines) ? [COMMENTED_OUT] : []),
  ];
}

/** All that a typed name may mean. */
export function keysByName(isForOrder: boolean): Candidate[] {
  const types = TYPE_NAMES.filter((as) => !['natural', 'domain', 'codepoint', 'text'].includes(as))
    .filter((as) => isForOrder || VALUE_TYPES[as].identityOf)
    .map((as) => ({ key: { as }, name: capitalized(describeType({ as })) }));
  const orders: Candidate[] = [
    SITE,
    COMMENTED_OUT,
    { key: { as: 'codepoint' }, name: 'Code points, case-sensitive' },
    { key: { as: 'text' }, name: 'Alphabet alone, digit by digit' },
    { key: { ignoreCase: true, ignorePrefixes: ['the ', 'a ', 'an '] }, name: 'Title without an article' },
  ];
  return [...TAGS, HOST, WITHOUT_TIME, ...(isForOrder ? orders : []), ...types];
}

/** The keys that fit a text, and then all others that a typed name may mean. */
export function withKeysByName(fitting: Candidate[], isForOrder: boolean): Candidate[] {
  const known = new Set(fitting.map(({ key }) => JSON.stringify(key)));
  return [...fitting, ...keysByName(isForOrder).filter(({ key }) => !known.has(JSON.stringify(key)))];
}
