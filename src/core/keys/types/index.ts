import type { TypeName } from '../../options/key';
import { date } from './date';
import { duration } from './duration';
import { hex } from './hex';
import { ip } from './ip';
import { number } from './number';
import { size } from './size';
import { codepoint, length, natural, reversed, text, words } from './texts';
import type { ValueType } from './valueType';
import { version } from './version';

export const VALUE_TYPES: Record<TypeName, ValueType> = {
  natural,
  text,
  codepoint,
  number,
  hex,
  size,
  duration,
  date,
  version,
  ip,
  length,
  words,
  reversed,
};
