// Keys that only some texts have. Each shows where the text has it, or when its name is typed.
import { SITE_PATTERN } from '../keys/madePatterns';
import { describeType } from '../keys/describe';
import { TYPE_NAMES, VALUE_TYPES } from '../keys/types';
import { indentWidth, isBlank } from '../util/lines';
import { capitalized } from '../util/wording';
import { areDomains, HOST, TAGS } from './parts';
import type { Candidate, Probe } from './probe';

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

/** Those that give only an order. */
export function rareOrders(probe: Probe, rawLines: string[]): Candidate[] {
  return [
    ...(areDomains(probe) && !probe.list.dialect ? [SITE] : []),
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
