import type { Key } from './key';
import { counted, quote } from '../util/wording';
import { describePattern } from './madePatterns';
import { typeOf } from './types';

function edge(where: number | string, end: 'first' | 'last'): string {
  if (typeof where === 'number') return `${end} ${where === 1 ? 'character' : counted(where, 'character')}`;
  if (where === ' ') return `${end} word`;
  return `text ${end === 'first' ? 'before' : 'after the last'} ${quote(where)}`;
}

/** Where a key looks, in words; nothing for the whole item. */
export function describePlace(key: Key): string | undefined {
  if (key.prefix !== undefined) return edge(key.prefix, 'first');
  if (key.suffix !== undefined) return edge(key.suffix, 'last');
  if (typeof key.field === 'string') return `field ${quote(key.field)}`;
  if (key.field !== undefined) return key.field > 0 ? `field ${key.field}` : `field ${-key.field} from the end`;
  if (key.chars) return `characters ${key.chars[0]} to ${key.chars[1] ?? 'the end'}`;
  if (key.regex !== undefined) return describePattern(key.regex);
  if (key.json !== undefined) return `JSON value ${quote(key.json)}`;
  if (key.name) return 'name';
  if (key.commonPrefix) return 'common prefix';
  return key.line === undefined ? undefined : `line ${key.line}`;
}

/** How a key compares, in words. */
export function describeType(key: Key): string {
  if (key.template !== undefined)
    return typeof key.template === 'string' ? `template ${quote(key.template)}` : 'template';
  if (key.relevance !== undefined) return `closeness to ${quote(key.relevance)}`;
  return typeOf(key).label ?? String(key.as);
}
