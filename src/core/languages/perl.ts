// Its documentation and data are known; its many kinds of quotes are read as in any unknown format.
import { opensWith } from '../lists/blocks/code';
import { atCloser } from '../lists/blocks/continuations';
import { allCaptured, type Definitions, definitionsComeFirst } from '../lists/blocks/definitions';
import { keyOfEntry } from '../lists/blocks/holds';
import { blockLanguage } from '../lists/blocks/language';
import { mixedCommas, untilTerminator } from '../lists/blocks/regroupings';
import { form } from '../lists/cursor/form';
import { array, elements } from '../lists/cursor/forms';
import { nameAt } from '../lists/names';
import { Inside } from '../scan/outline';
import { scanFor, Scanner, type Token } from '../scan/scanner';
import { heredoc, opaque, restOfFile } from '../scan/strings';
import { DECLARATIONS, declaredName } from './shared/declarations';
import { GUESSED_GRAMMAR, GUESSED_TOKENS } from './text/guessed';

/** Documentation runs to `=cut`, or to the end. */
function readPod(scanner: Scanner): number {
  if (scanner.text.startsWith('=cut') || scanner.isOnLastLine) scanner.outline.closeTop();
  return scanner.pass(0, scanner.text.length);
}

const POD: Token = {
  pattern: /^=[a-z]\w*/,
  read(scanner): number {
    scanner.outline.open('documentation', '', Inside.String).read = readPod;
    return readPod(scanner);
  },
};

/** `@sizes` is used as `$sizes[0]` too, so a name counts without its sign. */
function variablesIn(text: string): string[] {
  return allCaptured(/[$@%]#?\{?([A-Za-z_]\w*)/g, text);
}

const VARIABLES: Definitions = {
  // `my ($a, $b);`, `$size += 1`
  defines: (text) =>
    variablesIn(
      /^(?:my|our|local|state)\b[^=;]*|^(?:[$@%]\w+|\([^()]*\))\s*(?:[-+*/.]|\|\||\/\/)?=(?![=~>])/.exec(text)?.[0] ??
        '',
    ),
  // Strings and patterns hold variables too, and a function sees only those that are declared above it.
  uses: (_, code, slot) => variablesIn(code.text(slot)),
};

export const PERL = blockLanguage({
  name: 'Perl',
  extensions: 'pl pm',
  ids: 'perl',
  names: [nameAt(/^sub (\w+)/, true), nameAt(/^(?:use|require) ([\w:]+)/), declaredName],
  firstLine: /^#!.*\bperl/,
  ...GUESSED_GRAMMAR,
  scan: scanFor(
    POD,
    restOfFile(/^__(?:END|DATA)__$/),
    opaque(/\$[#'"]|^\s*%/),
    heredoc(/<<~?(?:[A-Za-z_]\w*|'[^']{1,80}'|"[^"]{1,80}")/),
    ...GUESSED_TOKENS,
  ),
  dividers: [opensWith(/^(?:=[a-z]|__(?:END|DATA)__$|package\s.*;$|1;$)/)],
  preamble: /^(?:use|no)\s/,
  keyOf: (head) => /^([\w-]+)\s*=>/.exec(head)?.[1] ?? keyOfEntry(head),
  isDeclarative: false,
  declarations: DECLARATIONS,
  forms: [
    form({ opener: ['{', '('], every: /=>/, separator: ',' }),
    array,
    form({ opener: '(', lead: /@\w+ = $/ }, elements),
  ],
  closer: /^(?:else|elsif|continue)\b/,
  continuations: [atCloser, ...GUESSED_GRAMMAR.continuations],
  regroupings: [mixedCommas(), untilTerminator()],
  holds: [definitionsComeFirst(VARIABLES)],
});
