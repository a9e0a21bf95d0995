// Attributes that a framework applies in turn, so that their order matters.
import type { TextHold } from '../../lists/blocks/grammar';
import { repeatsAmong } from '../../lists/blocks/holds';
import { quote } from '../../util/wording';

// Svelte's `{value}` and `{@attach`, or the text before `=`.
const NAME = /^\{(\w+)\}$|^\{@attach\b|^[^\s=<"']+(?==|$)/;

/** `targetsOf` is given an attribute's name. Attributes that share a target keep their order. */
function actInTurn(targetsOf: (name: string) => string | string[] | undefined): TextHold {
  return ({ heads }) => {
    const names = heads.map((head) => NAME.exec(head.slice(0, 200))?.findLast(Boolean) ?? '');
    const explain = (after: number, item: number): string =>
      `${quote(names[after])} and ${quote(names[item])} act in turn, so they keep their order`;
    return repeatsAmong(names.length, (item) => targetsOf(names[item]), explain);
  };
}

/** Angular: `(sizeChange)` sees the old value if it stands before `[(size)]`, and else the new one. */
export const angularBindings = actInTurn((name) =>
  /^\[\((\w+)\)\]$|^bindon-(\w+)$|^\((\w+)Change\)$|^on-(\w+)Change$/.exec(name)?.findLast(Boolean),
);

/** Vue: the same for `@update:size` and `v-model:size`. */
export const vueBindings = actInTurn((name) => {
  const found = /^v-model(?::([\w-]+)|(?![\w:-]))|^(?:@|v-on:)update:([\w-]+)/.exec(name);
  return found ? (found[1] ?? found[2] ?? 'modelValue').replaceAll('-', '').toLowerCase() : undefined;
});

// A browser may start to fetch as soon as a script sets the address, and these say how.
const HOW_TO_FETCH = ['loading', 'sizes', 'crossorigin', 'referrerpolicy'];

/** Where a script makes the element, as in JSX and Svelte. */
export const fetchOptions = actInTurn((name) => {
  const own = name.length < 20 ? name.toLowerCase() : '';
  return own === 'src' || own === 'srcset' ? HOW_TO_FETCH : HOW_TO_FETCH.find((option) => option === own);
});

// An input cuts its value down to the limits that it has at that moment.
const LIMITS = ['min', 'max', 'step'];

export const svelteLimits = actInTurn((name) =>
  /^(?:bind:)?value$/.test(name) ? LIMITS : LIMITS.find((limit) => limit === name),
);

/** Svelte: actions, attachments, bindings and handlers are set up in turn. Handlers alone are free. */
export const svelteDirectives: TextHold = (items) =>
  items.heads.some((head) => /^(?:use:|bind:|\{@attach)/.test(head))
    ? actInTurn((name) => (/^(?:use:|bind:|on:|\{@attach)/.test(name) ? 'setup' : undefined))(items)
    : [];
