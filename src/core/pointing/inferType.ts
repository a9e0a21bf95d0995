import { BUILT_IN_TEMPLATES } from '../keys/templates';
import { TYPE_NAMES, VALUE_TYPES, type TypeName } from '../keys/types';
import { isPlaceholder } from '../keys/types/number';
import { Fit } from '../keys/types/valueType';
import type { Key } from '../keys/key';

/** How to compare: `as` or `template`, or neither for text. */
export type Comparison = Pick<Key, 'as' | 'template'>;

const SAMPLE_VALUES = 200;
const MOST_PLACEHOLDERS = 8;
const NEARLY_ALL = 0.9;
const LONGEST_VALUE = 80;

/** A type's claim to a list: its best fit of any value, and how many values it fits that well. */
interface Claim {
  as: TypeName;
  best: Fit;
  times: number;
}

function claimOf(as: TypeName, values: string[], locale: string): Claim[] {
  const { fit } = VALUE_TYPES[as];
  if (!fit) return [];
  const fits = values.map((value) => (value.length <= LONGEST_VALUE ? fit(value, locale) : Fit.No));
  const best: Fit = Math.max(Fit.No, ...fits);
  const fitsNearlyAll = fits.filter((each) => each !== Fit.No).length >= NEARLY_ALL * values.length;
  return fitsNearlyAll && best > Fit.Allowed ? [{ as, best, times: fits.filter((each) => each === best).length }] : [];
}

function templateOf(values: string[]): string | undefined {
  const words = values.map((value) => value.replace(/^[[(<]|[\])>:]$/g, '').toLowerCase());
  return Object.keys(BUILT_IN_TEMPLATES).find((name) => {
    const known = new Set(BUILT_IN_TEMPLATES[name].flat().map((entry) => (entry as string).toLowerCase()));
    return words.length > 0 && words.filter((word) => known.has(word)).length >= words.length * NEARLY_ALL;
  });
}

/** Values from all over the list. If the pointed one has digits, the few words that stand for "none" do not vote. */
function voters(all: readonly (string | undefined)[], pointed: string): string[] {
  const filled = all.filter((value): value is string => !!value?.trim() && !isPlaceholder(value.trim()));
  const hasDigit = (value: string): boolean => /\d/.test(value);
  const like = hasDigit(pointed) ? filled.filter(hasDigit) : [];
  const words = like.length > 1 ? new Set(filled.filter((value) => !hasDigit(value))).size : Infinity;
  const values = words <= Math.min(like.length, MOST_PLACEHOLDERS) ? like : filled;
  const stride = Math.ceil(values.length / SAMPLE_VALUES);
  return values.filter((_, at) => at % stride === 0).map((value) => value.trim());
}

/** The type that nearly all of these values are, as a whole. */
export function inferType(all: readonly (string | undefined)[], locale: string, pointed = ''): Comparison {
  const values = voters(all, pointed);
  const claims = TYPE_NAMES.flatMap((as) => claimOf(as, values, locale));
  const strongest = claims.sort((a, b) => b.best - a.best || b.times - a.times).at(0);
  if (strongest) return { as: strongest.as };
  const template = templateOf(values);
  return template ? { template } : {};
}
