// The orders in which tools put imports and dependencies. Each gives a key that compares by code unit.
import type { ImportOrder } from '../../lists/cursor/form';

export const END = '\0';

export function withNumbersPadded(text: string): string {
  return text.replace(/\d+/g, (digits) => digits.padStart(20, '0'));
}

/** isort compares the text between numbers on its own, so `a1` precedes `a.b`. */
function natural(text: string): string {
  return withNumbersPadded(text).replace(/\d+/g, `${END}$&`);
}

function pythonName(code: string, withNumbers = natural): string {
  return withNumbers(code.split(/\s+as\s/)[0].toLowerCase()) + END + END + code;
}

/** Constants, then classes, then the rest. */
function pythonNameByKind(code: string, withNumbers = natural): string {
  const [name] = code.split(/\s/, 1);
  const isConstant = name.length > 1 && /[A-Z]/.test(name) && name === name.toUpperCase();
  return (name === '*' ? '0' : isConstant ? '1' : /^[A-Z]/.test(name) ? '2' : '3') + pythonName(code, withNumbers);
}

function pythonImport(
  keyOf: (word: string, module: string) => string,
  nameKey = pythonNameByKind,
): ImportOrder['modules'] {
  return (code) => {
    const [, word, module = '', rest = ''] = /^(\w+)\s+([\w.]+)\s*(?:import\b[\s(\\]*)?([^,\n)]*)/.exec(code) ?? [];
    return keyOf(word === 'from' ? '2' : '1', module) + END + END + nameKey(rest.trim());
  };
}

/** A farther relative import is the earlier: `..a`, `.`, `.a`. */
function pythonModule(module: string, withNumbers = natural): string {
  return withNumbers(module.replace(/^\.+/, '$&_'));
}

function ruffName(code: string): string {
  return pythonNameByKind(code, withNumbersPadded);
}

export const PYTHON_ORDERS: ImportOrder[] = [
  {
    name: "isort's order",
    modules: pythonImport((word, module) => word + pythonModule(module.toLowerCase())),
    names: (code) => pythonNameByKind(code),
  },
  // Ruff compares a digit with whatever stands opposite it, so `a.b` precedes `a1`.
  {
    name: "Ruff's order",
    modules: pythonImport((word, module) => word + pythonModule(module.toLowerCase(), withNumbersPadded), ruffName),
    names: ruffName,
  },
  // isort's `force_sort_within_sections` compares the lines less their first word. Ruff's ignores the case of a module.
  { name: 'the order of their modules', modules: (code) => natural(code.replace(/^\w+\s+/, '')) },
  ...[pythonNameByKind, pythonName].map((nameKey) => ({
    name: 'the order of their modules',
    modules: pythonImport((word, module) => pythonModule(module.toLowerCase()) + END + END + word, nameKey),
  })),
  { name: 'alphabetical order', names: (code) => pythonName(code) },
];

export const GO_ORDERS: ImportOrder[] = [
  { name: "gofmt's order", modules: (code) => code.replace(/^(?:import )?([^"`]*)["`]([^"`]*)[^]*/, `$2${END}$1`) },
];

/** A pre-release precedes its release. */
function goVersion(version: string): string {
  return withNumbersPadded(version) + (version.includes('-') ? END : '~');
}

/** As `go mod edit -fmt`: word by word, but `exclude` by version, and `retract` from the newest version. */
function goModLine(code: string): string {
  const [first, ...rest] = code
    .replace(/^(?:require|replace|exclude|retract|use|tool) /, '')
    .split(/[\s,[\]]+/)
    .filter(Boolean);
  if (!/^v\d+\.\d/.test(first)) return [first, ...(rest.includes('=>') ? rest : rest.map(goVersion))].join(END);
  const range = goVersion(first) + goVersion(rest.at(0) ?? first);
  return range.replace(/[^]/g, (character) => String.fromCharCode(0xffff - character.charCodeAt(0)));
}

export const GO_MOD_ORDERS: ImportOrder[] = [{ name: "Go's order", dependencies: goModLine }];

const packageName = (code: string): string => code.split('"')[1] ?? code;

export const NPM_ORDERS: ImportOrder[] = [
  {
    name: "npm's order",
    dependencies: packageName,
    compare: (a, b) => a.localeCompare(b, 'en'),
  },
  { name: 'the order of pnpm and Yarn', dependencies: packageName, namedBy: /"packageManager"\s*:\s*"(?:pnpm|yarn)@/ },
];

/** An underscore is the least, and numbers count by their value. */
function rustName2024(name: string): string {
  return withNumbersPadded(name).replace(/\d+/g, '\x03$&').replaceAll('_', '\x02').replace(/^\x03/, '');
}

/** `snake_case`, then `CamelCase`, then `UPPER_CASE`. */
function rustName2021(name: string): string {
  return (/^[A-Z\d_]+$/.test(name) ? '3' : /^[A-Z]/.test(name) ? '2' : '1') + name;
}

const RUST_RANKS: Record<string, string> = { self: '1', super: '2', crate: '3', '*': '5', '{': '6' };

function rustPath(nameKey: (name: string) => string): (code: string) => string {
  return (code) => {
    const path = code.replace(/^(?:pub(?:\([^)]*\))? )?(?:use|mod|extern crate) |\s+as\s+\w+|\br#|,\s*(?=\})/g, '');
    const parts = path.match(/(?:^::)?\w+|[*{},]/g) ?? [];
    const keyOf = (part: string): string =>
      part === '}'
        ? END
        : part === ','
          ? '\x01'
          : Object.hasOwn(RUST_RANKS, part)
            ? RUST_RANKS[part]
            : `4${nameKey(part)}${END}`;
    return parts.map(keyOf).join('');
  };
}

function rustModules(pathKey: (code: string) => string): ImportOrder['modules'] {
  // `mod` and `extern crate` go by code point in every edition.
  return (code) => /^(?:pub\S* )?(?:mod|extern crate) (?:r#)?(\w+)/.exec(code)?.[1] ?? pathKey(code);
}

export const RUST_ORDERS: ImportOrder[] = [
  { name: "rustfmt's order", modules: rustModules(rustPath(rustName2024)), names: rustPath(rustName2024) },
  {
    name: "rustfmt's order of the 2021 edition",
    modules: rustModules(rustPath(rustName2021)),
    names: rustPath(rustName2021),
  },
];

/** Static imports stand together, before the others or after them. */
export const JVM_ORDERS: ImportOrder[] = ['0', '2'].map((rankOfStatic) => ({
  name: 'the order of their code points',
  modules: (code) =>
    (/^import static /.test(code) ? rankOfStatic : '1') + code.replace(/^import (?:static )?|[;`]/g, ''),
}));

/** IntelliJ's layout for Kotlin: all others, then `java`, `javax` and `kotlin`, then those with an alias. */
export const INTELLIJ_ORDER: ImportOrder = {
  name: "IntelliJ's layout",
  modules(code): string {
    const name = code.replace(/^import |[;`]/g, '');
    return `${/\sas\s/.test(name) ? 4 : ['java', 'javax', 'kotlin'].indexOf(name.split('.')[0]) + 1}${name}`;
  },
};

function usings(isSystemFirst: boolean): ImportOrder['modules'] {
  return (code) => {
    const [, isGlobal, isStatic, name = '', isAlias] =
      /^(global )?using (static )?(?:global::)?([\w.@]+)(\s*=)?/.exec(code) ?? [];
    const isSystem = isSystemFirst && !isAlias && /^System(?:\.|$)/.test(name);
    const ranks = [isGlobal ? 0 : 1, isAlias ? 2 : isStatic ? 1 : 0, isSystem ? 0 : 1];
    return ranks.join('') + name.toLowerCase().replaceAll('.', '\x01').replaceAll('_', '\x02');
  };
}

export const CSHARP_ORDERS: ImportOrder[] = [
  { name: 'alphabetical order with System first', modules: usings(true) },
  { name: 'alphabetical order', modules: usings(false) },
];
