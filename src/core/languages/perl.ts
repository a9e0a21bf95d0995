// Its documentation and data are known; its many kinds of quotes are read as in any unknown format.
import { opensWith } from '../items/blocks/code';
import { atCloser } from '../items/blocks/continuations';
import { keyOfEntry } from '../items/blocks/holds';
import { blockLanguage } from '../items/blocks/language';
import { mixedCommas, untilTerminator } from '../items/blocks/regroupings';
import { nameAt } from '../items/names';
import { Inside } from '../items/scan/outline';
import { scanFor, type Token } from '../items/scan/scanner';
import { heredoc, opaque, restOfFile } from '../items/scan/strings';
import { GUESSED_GRAMMAR, GUESSED_TOKENS } from './text/guessed';
import { DECLARATIONS, declaredName } from './declarations';
import { form } from '../items/cursor/form';
import { array, elements } from '../items/cursor/forms';

/** Documentation runs to `=cut`, or to the end. */
const POD: Token = {
  pattern: /^=[a-z]\w*/,
  read(scanner, start): number {
    const { outline, lines } = scanner;
    const read = (): number => {
      if (scanner.text.startsWith('=cut') || scanner.line === lines.length - 1) outline.closeTop();
      return scanner.pass(start, scanner.text.length);
    };
    outline.open('documentation', '', Inside.String).read = read;
    return read();
  },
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
});
