import { anyPattern } from '../util/patterns';

// Items that stand for several. What they bring may override the items before them.

/** `...rest`, `..base` or `**options` */
export const SPREAD = /^(?:\.\.|\*\*)/;
/** In a sequence, also `*rest`. */
export const SEQUENCE_SPREAD = anyPattern(SPREAD, /^\*/);
/** In a tag: `{...rest}` or `v-bind="rest"`. */
export const ATTRIBUTE_SPREAD = /^(?:\{\s*\.\.\.|v-bind=)/;
