// Keys that only some texts have. Each shows where the text has it, or when its name is typed.
import { SITE_PATTERN, TAG_NAMES, tokenPattern } from '../keys/madePatterns';
import { describeType } from '../keys/describe';
import { TYPE_NAMES } from '../keys/types';
import { indentWidth, isBlank } from '../text/lines';
import { capitalized } from '../text/wording';
import type { Candidate, Probe } from './probe';

export const HOST: Candidate = { key: { as: 'domain' }, name: 'Host' };
export const SITE: Candidate = {
  key: { regex: SITE_PATTERN },
  more: [HOST.key],
  name: "Site's name, before its ending",
};
export const WITHOUT_TIME: Candidate = { key: { ignoreTime: true }, name: 'Line without its time' };

const COMMENT_MARKS = ['#', ';', '//', '--'];
const COMMENTED_OUT: Candidate = {
  key: { ignorePrefixes: COMMENT_MARKS },
  layout: { items: 'lines' },
  name: 'Commented-out lines among the live ones',
};
const COMMENT = /^(\s*)(?:#|;|\/\/|--) ?/;
// `port = 80`, `export PORT=80`, `"port": 80,`, `- web`, `"web",`
const SETTING = /^\s*(?:(?:export )?["']?[\w.@/-]+["']?\s*[=:]|- \S|["'])/;

const TAGS: Candidate[] = Object.entries(TAG_NAMES).map(([sign, name]) => ({
  key: { regex: tokenPattern(sign) },
  name,
}));

/** Whether most lines are addresses, or names under a common top-level domain. */
export function areDomains({ list: { texts } }: Probe): boolean {
  return (
    texts.filter((text) => /\w:\/\/|\w@[a-z]|\w\.(?:com|org|net|io|edu|gov)\b(?!\.)/i.test(text)).length * 2 >
    texts.length
  );
}

/** Raw lines may trade places only if each is a whole setting, and none has a comma that another lacks. */
function hasCommentedOutSettings(rawLines: string[]): boolean {
  const filled = rawLines.filter((line) => !isBlank(line));
  const live = filled.map((line) => line.replace(COMMENT, '$1').trimEnd());
  const isLikeFirst = (line: string): boolean =>
    indentWidth(line) === indentWidth(live[0]) && line.endsWith(',') === live[0].endsWith(',');
  return filled.some((line) => COMMENT.test(line)) && live.every((line) => SETTING.test(line) && isLikeFirst(line));
}

/** Those that say what belongs together, wherever in the list it stands: tags, the host, a log's message. */
export function topicKeys(probe: Probe): Candidate[] {
  const { texts, strictFormat } = probe.list;
  // In code, `@Override` and `#fff` are no tags.
  const isProse = !strictFormat || probe.list.nests;
  const tags = isProse
    ? TAGS.filter(({ key }) => probe.share(key) * texts.length >= Math.max(2, texts.length / 5))
    : [];
  return [
    ...tags.sort((a, b) => probe.share(b.key) - probe.share(a.key)),
    ...(areDomains(probe) ? [HOST] : []),
    ...(probe.texts({ regex: String.raw`\d:\d\d` }).filter(Boolean).length * 2 > texts.length &&
    probe.share({ as: 'date' }) > 0.5
      ? [WITHOUT_TIME]
      : []),
  ];
}

/** Those that give only an order. */
export function rareOrders(probe: Probe, rawLines: string[]): Candidate[] {
  return [
    ...(areDomains(probe) && !probe.list.dialect ? [SITE] : []),
    ...(hasCommentedOutSettings(rawLines) ? [COMMENTED_OUT] : []),
  ];
}

/** All that a typed name may mean. */
export function keysByName(isForOrder: boolean): Candidate[] {
  const types = TYPE_NAMES.filter((as) => !['natural', 'domain', 'codepoint', 'text'].includes(as));
  const orders: Candidate[] = [
    SITE,
    COMMENTED_OUT,
    { key: { as: 'codepoint' }, name: 'Code points, case-sensitive' },
    { key: { as: 'text' }, name: 'Alphabet alone, digit by digit' },
    { key: { ignoreCase: true, ignorePrefixes: ['the ', 'a ', 'an '] }, name: 'Title without an article' },
    ...types.map((as) => ({ key: { as }, name: capitalized(describeType({ as })) })),
  ];
  return [...TAGS, HOST, WITHOUT_TIME, ...(isForOrder ? orders : [])];
}
