// A picker's title: "Sort by Suffix in keywords, 12 items — moves 3".

import { formatCount, clip, counted } from '../core/util/wording';

// What fits beside the title's buttons.
const LONGEST_TITLE = 74;
// `removes 3 of 12 lines`
const OF_TOTAL = / of ([\d,]+) \w+$/;

export interface Where {
  /** Completes "in …". */
  place?: string;
  count?: number;
}

/** The number of items stands once, so no two units meet. */
export function titleOf(name: string, { place, count }: Where, fullEffect = ''): string {
  // The preview and the message have room for the remarks.
  const [effect] = fullEffect.split(/; |(?<=^nothing to group): /);
  const isOfAll = count !== undefined && OF_TOTAL.exec(effect)?.[1] === formatCount(count);
  // "Sort by" cannot go on with "in the file".
  const head = place ? `${name.replace(/ by$/, '')} in ${clip(place, 24)}` : name;
  const join = (start: string, end: string): string => (end ? `${start} — ${end}` : start);
  const mayCount = place !== undefined && count !== undefined && (isOfAll || !/\d/.test(effect));
  const counting = mayCount ? join(`${head}, ${counted(count, 'item')}`, effect.replace(OF_TOTAL, '')) : undefined;
  return counting && counting.length <= LONGEST_TITLE ? counting : clip(join(head, effect), LONGEST_TITLE);
}
