import { outsideBrackets } from '../lists/blocks/code';
import { untilComma } from '../lists/blocks/continuations';
import { allCaptured, captured, definitionsComeFirst } from '../lists/blocks/definitions';
import { blockLanguage } from '../lists/blocks/language';
import { commas } from '../lists/blocks/separators';
import { entryKey, nameAt } from '../lists/names';
import { brackets } from '../scan/brackets';
import { scanFor, type Token } from '../scan/scanner';

const BRACES = brackets('{}');

/** Outside entries, any text is a comment. */
const REMARK: Token = {
  pattern: /^\s*[^\s@]/,
  read(scanner, start, end): number {
    const { outline, text } = scanner;
    const character = text[end - 1];
    if (!outline.top || (character === '%' && outline.depth === 1)) return text.length;
    return /[{}]/.test(character) ? BRACES.read(scanner, end - 1, end) : scanner.pass(start, end);
  },
};

export const BIBTEX = blockLanguage({
  name: 'BibTeX',
  extensions: 'bib',
  ids: 'bibtex',
  names: [nameAt(/^@\w+\s*\{\s*([^\s,=]+)/, true), entryKey],
  scan: scanFor(REMARK, BRACES),
  indentation: 'none',
  dividers: [outsideBrackets(/^@(?:comment|preamble)\b/i)],
  // Only an entry's own fields are a list. The lines of a value are text, and an entry's key stays first.
  isScaffold: (code, line) =>
    code.bracket(line) !== '' && !(code.standsIn(line, /^@/) && /^,?\s*[\w:.+-]+\s*=/.test(code.head(line))),
  continuations: [untilComma],
  separators: [commas],
  isRecord: (code, line) => code.bracket(line) === '',
  holds: [
    definitionsComeFirst({
      defines: (text) => captured(/^@string\s*\{\s*([^\s=]+)/, text.toLowerCase()),
      uses: (text) => allCaptured(/[=#]\s*([a-z][^\s,#{}"]*)/g, text.toLowerCase()),
    }),
  ],
  isData: true,
});
