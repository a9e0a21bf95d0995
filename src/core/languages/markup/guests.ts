// The languages of the code in a page.
import type { Language } from '../../lists/language';
import { oneOf, regex } from '../../util/patterns';
import { CSS_LANGUAGES } from '../css';
import { JAVASCRIPT_LANGUAGES } from '../javascript';
import { JSON_LANGUAGES } from '../json';

const [CSS, SCSS] = CSS_LANGUAGES;
export const [JAVASCRIPT, TYPESCRIPT] = JAVASCRIPT_LANGUAGES;
const [, JSON_DOCUMENT] = JSON_LANGUAGES;

/** By the element's name, with its `lang` or its `type`. */
const OF_ELEMENT: [RegExp, Language][] = [
  [/^script (?:ts|(?:text\/)?typescript)$/, TYPESCRIPT],
  [regex`^script (?:\w+/)?${oneOf('js jsx tsx module javascript babel')}?$`, JAVASCRIPT],
  [/^script (?:importmap|.*json)$/, JSON_DOCUMENT],
  [/^style (?:text\/)?(?:css|postcss)?$/, CSS],
  [/^style (?:text\/)?(?:scss|less)$/, SCSS],
];

/** `tag` is the text of the start tag. */
export function languageOfElement(name: string, tag: string): Language | undefined {
  const kind = /\slang=["']?([\w-]+)/i.exec(tag)?.[1] ?? /\stype=["']?([\w/+-]+)/i.exec(tag)?.[1] ?? '';
  return OF_ELEMENT.find(([pattern]) => pattern.test(`${name} ${kind.toLowerCase()}`))?.[1];
}

// Vue's `:class=`, `@click=` and `v-if=`, Angular's `[items]=`, Alpine's `x-data=`, and `onclick=`.
const BINDING = /(?:^|\s)(?:[:@#[(*]|[vx]-|on(?=[a-z]))[^\s=]*=$/;

/** `before` is the text up to the value's quote. */
export function languageOfAttribute(before: string): Language | undefined {
  return BINDING.test(before.slice(-120)) ? TYPESCRIPT : undefined;
}
