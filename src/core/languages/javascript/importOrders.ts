import type { ImportOrder } from '../../lists/cursor/form';
import type { Language } from '../../lists/language';
import { regex, oneOf } from '../../util/patterns';
import { END, withNumbersPadded } from '../shared/importOrders';

// The orders in which the tools of JavaScript and TypeScript put imports. Each gives a key that compares by code unit.

function moduleOf(code: string): string {
  return /(?:^import|\bfrom|\brequire\()\s*["']([^"']*)/.exec(code)?.[1] ?? code;
}

const RELATIVE = /^(?:\.\.?(?:\/|$)|\/)/;

/** Among imports of one module: types, a namespace, a default, names. */
function kindOf(code: string): number {
  return [/^\w+ type\b(?! from)/, /^\w+ (?:\w+, )?\*/, /^import \w/, /^/].findIndex((pattern) => pattern.test(code));
}

function typeScriptKey(code: string, ignoresCase: boolean): string {
  const module = moduleOf(code);
  return Number(RELATIVE.test(module)) + (ignoresCase ? module.toLowerCase() : module) + END + kindOf(code);
}

// As Biome ranks the marks that are no letter or digit.
const BIOME_MARKS = '?#=&,/@:._-+~$%';

/** URLs, packages with a protocol, packages, aliases, absolute paths, and relative ones from the farthest. */
function biomeKey(code: string): string {
  const module = moduleOf(code);
  const group = [/^https?:/, /^[a-z]+:/, /^(?:@[^/]|[a-z\d_])/i, /^[#@~$%]/, /^\//, /^/].findIndex((start) =>
    start.test(module),
  );
  const [ups] = /^(?:\.\.(?:\/|$))*/.exec(module) as RegExpExecArray;
  const characters = withNumbersPadded(module.slice(ups.length)).replace(/[^]/g, (character) =>
    BIOME_MARKS.includes(character)
      ? String.fromCharCode(BIOME_MARKS.indexOf(character) + 1)
      : character.toLowerCase() + character,
  );
  return `${group}${99 - Math.ceil(ups.length / 3)}${characters}${END}${kindOf(code)}`;
}

const NODE_MODULE = regex`^(?:node:|${oneOf('assert buffer child_process crypto dns events fs http https module net os path process readline stream timers tls tty url util vm worker_threads zlib')}(?:/|$))`;

/** Node's own, packages, parents, siblings and the index, each folder by folder. */
function pluginKey(code: string, ignoresCase: boolean): string {
  const module = moduleOf(code);
  const group = [NODE_MODULE, /^[^.]/, /^\.\./, /^\.\/(?!(?:index(?:\.js)?)?$)/, /^/].findIndex((start) =>
    start.test(module),
  );
  return group + (ignoresCase ? module.toLowerCase() : module).replaceAll('/', END);
}

export const SCRIPT_ORDERS: ImportOrder[] = [
  ...[true, false].map((ignoresCase) => ({
    name: 'the order of Organize Imports',
    modules: (code: string): string => typeScriptKey(code, ignoresCase),
  })),
  { name: "Biome's order", modules: biomeKey },
  ...[true, false].map((ignoresCase) => ({
    name: "eslint-plugin-import's order",
    modules: (code: string): string => pluginKey(code, ignoresCase),
  })),
];

/** ESLint's sort-imports goes by the first name of `import { a, b } from`. */
export const importHabits: Language['habitsOf'] = (item) =>
  (/^\s*import\s.*\sfrom\s/.test(item) ? [false, true] : []).map((ignoreCase) => [
    'the order of the names that they import',
    { regex: String.raw`import\W+(?:type\W+|as )?([\w$]+)`, as: 'codepoint', ignoreCase },
  ]);
