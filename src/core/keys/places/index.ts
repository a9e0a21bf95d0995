import type { Language } from '../../lists/language';
import { nameIn } from '../../lists/names';
import { readLiteral } from '../../lists/records';
import type { Key } from '../key';
import { caseFolder } from '../../util/fold';
import { compilePattern } from '../../util/patterns';
import type { Context } from '../context';
import { chars, commonPrefix, prefix, suffix } from './edges';
import { field } from './field';
import { json } from './json';
import { slice, type Place } from './place';

function regex(source: string, ignoreCase: boolean | undefined): Place {
  const pattern = compilePattern(source, ignoreCase);
  return () => (text) => {
    const spans = pattern.exec(text)?.indices;
    // With alternatives, the first group is the first that took part.
    const span = spans?.find((group, index) => index > 0 && group) ?? spans?.[0];
    return span && slice(text, span[0], span[1]);
  };
}

function name(language: Language): Place {
  return () => (text) => {
    const { start, end } = nameIn(text, language) ?? { start: 0, end: text.length };
    return slice(text, start, end);
  };
}

/** The key's place; none means the whole item. */
export function placeOf(key: Key, { locale, language }: Context): Place | undefined {
  if (key.prefix !== undefined) return prefix(key.prefix);
  if (key.suffix !== undefined) return suffix(key.suffix, language.grammar?.scan);
  if (key.field !== undefined) return field(key.field, key.delimiter);
  if (key.chars) return chars(key.chars);
  if (key.regex !== undefined) return regex(key.regex, key.ignoreCase);
  if (key.json !== undefined) return json(key.json, language.readRecord ?? readLiteral);
  if (key.name) return name(language);
  if (key.commonPrefix) return commonPrefix(key.commonPrefix, caseFolder({ ignoreCase: key.ignoreCase }, locale));
  return undefined;
}
