import { outsideBrackets } from '../lists/blocks/code';
import { untilComma } from '../lists/blocks/continuations';
import { allCaptured, captured, definitionsComeFirst } from '../lists/blocks/definitions';
import { blockLanguage } from '../lists/blocks/language';
import { commas } from '../lists/blocks/separators';
import { entryKey, nameAt } from '../lists/names';
import type { RecordReader, Value } from '../lists/records';
import { brackets } from '../scan/brackets';
import { scanFor, type Token } from '../scan/scanner';
import { matchAt } from '../util/patterns';
import { trimmed } from '../util/span';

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

// A field may be commented out.
const FIELD = /(?:[\s,]|%.*\n)*([\w:.+-]+)\s*=\s*/y;

/** Where the value that starts here ends: at a comma or the entry's end, outside its braces and quotes. */
function endOfValue(item: string, start: number): number {
  let at = start;
  for (let depth = 0, isQuoted = false; at < item.length; at++) {
    if (depth === 0 && !isQuoted && ',}'.includes(item[at])) break;
    depth += Number(item[at] === '{') - Number(item[at] === '}');
    if (depth === 0 && item[at] === '"') isQuoted = !isQuoted;
  }
  return at;
}

/** An entry's fields, by their names in lower case. Braces within a value only protect its capitals. */
const readEntry: RecordReader = (item) => {
  const members: [string, Value][] = [];
  const head = /^\s*@\w+\s*\{[^,=]*,/.exec(item);
  if (!head) return undefined;
  for (let at = head[0].length, field; (field = matchAt(FIELD, item, at));) {
    const written = trimmed(item, { start: at + field[0].length, end: (at = endOfValue(item, at + field[0].length)) });
    const edge = Number('{"'.includes(item[written.start]));
    const [start, end] = [written.start + edge, written.end - edge];
    const text = item.slice(start, end).replace(/[{}]/g, '').replace(/\s+/g, ' ');
    members.push([field[1].toLowerCase(), { start, end, text, isNumber: /^\d+$/.test(text) }]);
  }
  return { start: 0, end: item.length, members };
};

export const BIBTEX = blockLanguage({
  name: 'BibTeX',
  extensions: 'bib',
  ids: 'bibtex',
  names: [nameAt(/^@\w+\s*\{\s*([^\s,=]+)/, true), entryKey],
  readRecord: readEntry,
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
