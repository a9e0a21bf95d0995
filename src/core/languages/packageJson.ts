// What the order of the keys of a package.json means.
import { visit } from 'jsonc-parser';
import type { TextHold } from '../lists/blocks/grammar';
import { keyOfEntry, noneMoves, repeatsAmong } from '../lists/blocks/holds';
import type { ScannedText } from '../scan/scannedText';
import { quote } from '../util/wording';

// Anywhere in the text, this keeps the scripts as they are: a save must not reorder a file that counts as in order.
const UNQUOTED_WILDCARD = /\b(?:run-s|npm-run-all2?)\s[^"\n]{0,200}\*/;
const IN_TURN =
  /\brun-s\s|\s(?:--sequential|--serial|--(?:workspace-concurrency|max-parallel|max-processes)[= ]1|-m 1)\b/;
// `npm-run-all` runs scripts in turn until a `-p`, and again after an `-s`.
const RUN_ALL_IN_TURN =
  /\bnpm-run-all2?\s(?:(?!-p\s|--parallel\s)(?:(?!\s-p\s|\s--parallel\s).){0,500}\*|.{0,500}(?<!\S)-s\s)/;
// `build:*`, or pnpm's `/^build:/`
const PATTERN_OF_SCRIPTS = /\*|[\s"']\/\S+\/(?!\w\w)/;
const FIRST_FIT = /^(?:typesVersions|jest\.(?:moduleNameMapper|transform))$/;
const OVERRIDES = /^(?:overrides|resolutions|pnpm\.overrides)(?:\.|$)/;

/** `run-s "build:*"` runs the scripts in the order in which they stand. */
function runsScriptsInTurn(script: string): boolean {
  return script
    .split(/&&|\|\||;/)
    .some((command) => (IN_TURN.test(command) || RUN_ALL_IN_TURN.test(command)) && PATTERN_OF_SCRIPTS.test(command));
}

/** `ms` of `ms@2`, of Yarn's `debug/ms`, and of pnpm's `debug@4>ms`. */
function overriddenPackage(key: string): string {
  const last = key.split(/(?<=\w)>(?=[@a-z])/).at(-1) ?? key;
  return /(?:@[\w.-]+\/)?[\w.-]+$/.exec(last.replace(/(?<=\w)@[^/]*$/, ''))?.[0] ?? key;
}

interface Manifest {
  /** For the line and column of each key: the dotted path of its mapping. */
  paths: Map<string, string>;
  areScriptsInTurn: boolean;
}

function readManifest({ lines }: ScannedText): Manifest {
  const text = lines.join('\n');
  const manifest = { paths: new Map<string, string>(), areScriptsInTurn: UNQUOTED_WILDCARD.test(text) };
  try {
    visit(text, {
      onObjectProperty(_key, _offset, _length, line, column, pathOf) {
        manifest.paths.set(
          `${line}:${column}`,
          pathOf()
            .slice(0, 3)
            .join('.')
            .replace(/^publishConfig\./, ''),
        );
      },
      onLiteralValue(value: unknown, _offset, _length, _line, _column, pathOf) {
        manifest.areScriptsInTurn ||=
          typeof value === 'string' &&
          runsScriptsInTurn(value) &&
          /^(?:scripts|betterScripts|wireit)$/.test(String(pathOf()[0]));
      },
    });
  } catch {
    // Too deep for the parser, and so no real package.
  }
  return manifest;
}

export const packageOrders: TextHold = ({ heads, document, start }) => {
  const count = heads.length;
  const { paths, areScriptsInTurn } = document.once(readManifest);
  const path = paths.get(start.join(':')) ?? '';
  const [field] = path.split('.');
  // A key such as `./a` or `#a` is a path, and no condition.
  if ((field === 'exports' || field === 'imports') && !/^"[.#]/.test(heads[0]))
    return noneMoves(count, `the conditions in "${field}" keep their order, since the first that fits wins`);
  if (FIRST_FIT.test(path))
    return noneMoves(count, `the keys of "${path}" keep their order, since the first that fits wins`);
  if (field === 'scripts' && areScriptsInTurn)
    return noneMoves(count, 'the scripts keep their order, since one of them runs others in that order');
  if (!OVERRIDES.test(path)) return [];
  const packageOf = (item: number): string => overriddenPackage(keyOfEntry(heads[item]) ?? '');
  return repeatsAmong(
    count,
    packageOf,
    (item) => `the overrides of ${quote(packageOf(item))} keep their order, since the first that fits wins`,
  );
};

// npm runs the hooks of these even where the package has no such script.
const OWN_SCRIPTS = new Set(
  'install pack prepare publish restart shrinkwrap start stop test uninstall version'.split(' '),
);

/** Texts that put `pretest`, `test` and `posttest` together, and `test:unit` after them. */
export function scriptKeys(names: string[]): string[] {
  const all = new Set(names);
  return names.map((name) => {
    const [, hook, rest] = /^(pre|post|)([^]*)/.exec(name) as string[];
    const isHook = hook !== '' && (all.has(rest) || OWN_SCRIPTS.has(rest));
    return `${(isHook ? rest : name).replaceAll(':', '\x02')}\x01${isHook ? (hook === 'pre' ? 0 : 2) : 1}`;
  });
}
