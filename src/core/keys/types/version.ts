// The packages for SemVer and PEP 440 each take their own form and no text around it; the tests compare against them.
import { ranksByCodePoint } from '../order/byteKeys';
import { fills, Fit, spanOf, type ValueType } from './valueType';
import { regex } from '../../util/patterns';

const EPOCH = String.raw`(?:(?<![\w.:!])(\d{1,4})[:!])?`;
const SUFFIX = String.raw`((?:[-+~_.]{0,2}[a-z\d]{1,60}|~){0,40})`;
// What follows 590 in `590-2.1` or `590+dfsg-2.1`, and is no version of its own.
const DOTTED_REVISION = String.raw`(?:[+~][\w+~]{0,30})?-\d\w{0,20}\.\d`;
const FORMS = [
  String.raw`(?<![a-z\d.])v?(\d+(?:\.\d+){1,60}|(?<![\w+~-])\d+(?=${DOTTED_REVISION}))`,
  String.raw`(?<![\d.])(\d+(?:\.\d+){1,60})`,
  String.raw`(?<![a-z\d])v?(\d+)`,
  String.raw`(\d+)`,
].map((form) => new RegExp(EPOCH + form + SUFFIX, 'i'));
// PEP 440: `rc1`, `.post2`, `.dev3`
const PRE_PART = /[._]?(alpha|a|beta|b|preview|pre|rc|c)[-_.]?(\d*)(?![a-z])/i;
const POST_PART = /[-_.]?(post|rev|r(?=\d))[-_.]?(\d*)(?![a-z])/;
const DEV_PART = /[-_.]?(dev)[-_.]?(\d*)(?![a-z])/;
const PYTHON = regex`^${PRE_PART}?${POST_PART}?${DEV_PART}?`;
const STAGES: Record<string, string> = { a: 'alpha', b: 'beta' };
const LATE_LETTER = /\d\.\d+[d-z](?![a-z\d])/;
// The top section of a changelog, which may name the version that it is to follow.
const UNRELEASED = /^\W{0,9}unreleased\b/i;

// Markers, in the order that they must sort.
const [TILDE, DEV, PRE_RELEASE, END, LOCAL, PART, POST_RELEASE, LOCAL_NAME, NUMBER, NAME, NEWEST] = '!"#$%&()*+,';

function sortableNumber(digits: string): string {
  const bare = digits.replace(/^0+/, '');
  return NUMBER + String(bare.length).padStart(7, '0') + bare;
}

/** Runs of digits as numbers. A tilde precedes even the end, as in Debian. */
function naturally(text: string, nameMarker = NAME): string {
  return text.replace(/\d+|[a-z]+|[^]/gi, (run) => {
    if (/\d/.test(run)) return sortableNumber(run);
    return /[a-z]/i.test(run) ? nameMarker + run : run === '~' ? TILDE : run === '.' ? PART : PART + PART;
  });
}

/** What follows the release and its stages. A local version has its names before its numbers, as in PEP 440. */
function sortableRest(rest: string): string {
  if (rest === '') return END;
  if (rest[0] === '+') return LOCAL + naturally(rest.slice(1), LOCAL_NAME) + END;
  return (rest[0] === '~' ? '' : PART) + naturally(rest) + END;
}

/** `lettersFollow`: the list has versions such as 1.0.2k, so 1.0.2a is no alpha. */
function sortableSuffix(suffix: string, lettersFollow: boolean): string {
  if (suffix[0] === '-') {
    const [, preRelease, build = ''] = /^-([^+]*)(\+.*)?/.exec(suffix) as RegExpExecArray;
    return PRE_RELEASE + naturally(preRelease) + sortableRest(build);
  }
  if (lettersFollow && /^[a-z](?![a-z\d])/.test(suffix)) return sortableRest(suffix);
  const [read, stage, stageNumber, post, postNumber, dev, devNumber] = PYTHON.exec(suffix) as RegExpExecArray;
  return (
    (stage ? PRE_RELEASE + NAME + (STAGES[stage[0].toLowerCase()] ?? 'rc') + sortableNumber(stageNumber) : '') +
    (post ? POST_RELEASE + sortableNumber(postNumber) : '') +
    (dev ? DEV + sortableNumber(devNumber) : '') +
    sortableRest(suffix.slice(read.length))
  );
}

/** A text whose code point order is the version's order. */
function sortable(text: string, lettersFollow: boolean, ignoresBuild: boolean): string | undefined {
  if (UNRELEASED.test(text)) return NEWEST;
  for (const form of FORMS) {
    const match = form.exec(text);
    if (!match) continue;
    const [, epoch = '0', dotted, written] = match;
    const parts = dotted.split('.');
    const suffix = ignoresBuild ? written.replace(/\+.*/, '') : written;
    while (parts.length > 0 && /^0+$/.test(parts[parts.length - 1])) parts.pop();
    return [epoch, ...parts].map(sortableNumber).join('') + sortableSuffix(suffix, lettersFollow);
  }
  return undefined;
}

function isSemVer(text: string | undefined): boolean {
  const found = text === undefined ? undefined : FORMS[0].exec(text)?.[0];
  return found === undefined || /^v?\d+\.\d+\.\d+(?:-[\da-z.-]+)?(?:\+[\da-z.-]+)?$/i.test(found);
}

function fit(value: string): Fit {
  if (UNRELEASED.test(value)) return Fit.Allowed;
  const match = FORMS[0].exec(value);
  if (!match || !fills(spanOf(match), value)) return Fit.No;
  // 1.5 and 1.200.000 are numbers before they are versions, and 1.5kg is none.
  const isClear = /^\W{0,2}(?:v\d|\d+!|\d+:\d+\.\d+[-.~+]|\d+\.\d{1,2}\.\d|\d+\.\d+\.\d{1,2}(?!\d))/.test(value);
  const hasStage = /^[-.~]?(?:(?:a|b)\d|rc|alpha|beta|dev|post)/i.test(match[3]);
  return isClear || hasStage ? Fit.Likely : /^[a-z]/i.test(match[3]) ? Fit.No : Fit.Allowed;
}

export const version: ValueType = {
  noun: 'a version',
  find: (text) => spanOf(UNRELEASED.exec(text) ?? FORMS[0].exec(text)),
  fit,
  isMarkedBy: (before) => /[=@^~]$/.test(before),
  hasOwnEquality: true,
  ranker:
    (_, { isForEquality }) =>
    (texts) => {
      // SemVer gives builds no order, but they are not the same.
      const ignoresBuild = !isForEquality && texts.some((text) => text?.includes('+')) && texts.every(isSemVer);
      const lettersFollow = texts.some((text) => text && LATE_LETTER.test(text));
      return ranksByCodePoint(texts.map((text) => text && sortable(text, lettersFollow, ignoresBuild)));
    },
};
