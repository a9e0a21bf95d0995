import { date } from './date';
import { domain } from './domain';
import { duration } from './duration';
import { email } from './email';
import { hex } from './hex';
import { ip } from './ip';
import { number } from './number';
import { path } from './path';
import { size } from './size';
import { codepoint, length, natural, reversed, similar, text, words } from './texts';
import { url } from './url';
import type { ValueType } from './valueType';
import { version } from './version';

/** Where two types fit equally well, the earlier wins. */
const TYPES = {
  natural,
  text,
  codepoint,
  date,
  ip,
  duration,
  size,
  version,
  number,
  hex,
  domain,
  email,
  url,
  path,
  length,
  words,
  reversed,
  similar,
};

export type TypeName = keyof typeof TYPES;
export const VALUE_TYPES: Record<TypeName, ValueType> = TYPES;
export const TYPE_NAMES = Object.keys(TYPES) as TypeName[];

/** The types that Lineup recognizes in a line without being told. */
export const RECOGNIZED = TYPE_NAMES.filter((name) => VALUE_TYPES[name].find && VALUE_TYPES[name].fit);

export function typeOf({ as = 'natural' }: { as?: TypeName }): ValueType {
  return VALUE_TYPES[as];
}
