// The semver package takes exactly three parts and no text around them; the tests compare against it.
import { ranksByCodePoint } from '../order/byteKeys';
import { fills, Fit, spanOf, type ValueType } from './valueType';

const SUFFIX = String.raw`(?:-([\da-z][\da-z-]*(?:\.[\da-z-]+){0,30})|[.~_]?(dev|alpha|a|beta|b|pre|rc|post)\.?(\d*)(?![a-z]))?`;
const FORMS = [
  String.raw`(?<![a-z\d.])v?(\d+(?:\.\d+){1,60})`,
  String.raw`(?<![\d.])(\d+(?:\.\d+){1,60})`,
  String.raw`(?<![a-z\d])v?(\d+)`,
  String.raw`(\d+)`,
].map((form) => new RegExp(form + SUFFIX, 'i'));
const STAGES = ['dev', 'a', 'b', 'pre', 'rc'];

// Markers, in the order that they must sort.
const [PRE_RELEASE, RELEASE, POST_RELEASE, NUMBER, NAME] = ['!', '#', '$', '%', '&'];

function sortableNumber(digits: string): string {
  const bare = digits.replace(/^0+/, '');
  return NUMBER + String(bare.length).padStart(7, '0') + bare;
}

/** A text whose code point order is the version's order. */
function sortable(text: string): string | undefined {
  for (const form of FORMS) {
    const match = form.exec(text);
    if (!match) continue;
    const [, dotted, preRelease, stage, serial] = match;
    const parts = dotted.split('.');
    while (parts.length > 0 && /^0+$/.test(parts[parts.length - 1])) parts.pop();
    const release = parts.map(sortableNumber).join('');
    if (stage) {
      const order = STAGES.findIndex((name) => stage.toLowerCase().startsWith(name));
      return (
        release + (order < 0 ? POST_RELEASE : PRE_RELEASE + sortableNumber(String(order))) + sortableNumber(serial)
      );
    }
    if (!preRelease) return release + RELEASE;
    const identifiers = preRelease.split('.').map((name) => (/^\d+$/.test(name) ? sortableNumber(name) : NAME + name));
    return release + PRE_RELEASE + identifiers.join('');
  }
  return undefined;
}

function fit(value: string): Fit {
  if (!fills(spanOf(FORMS[0].exec(value)), value)) return Fit.No;
  // 1.5 and 1.200.000 are numbers before they are versions.
  return /^\W{0,2}(?:v\d|\d+\.\d{1,2}\.\d|\d+\.\d+\.\d{1,2}(?!\d))/.test(value) ? Fit.Likely : Fit.Allowed;
}

export const version: ValueType = {
  noun: 'a version',
  find: (text) => spanOf(FORMS[0].exec(text)),
  fit,
  isMarkedBy: (before) => /[=@^~]$/.test(before),
  ranker: () => (texts) => ranksByCodePoint(texts.map((text) => text && sortable(text))),
};
