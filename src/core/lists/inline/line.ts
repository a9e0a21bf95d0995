// One line as its language's scanner saw it, for the lists within it.
import { addTo } from '../../util/collections';
import { lazy } from '../../util/lazy';
import { pairsIn, TEXT } from '../../util/masked';
import type { Span } from '../../util/span';
import { Code } from '../blocks/code';
import { ENTRY } from '../blocks/continuations';
import { hasStatements, type Grammar } from '../blocks/grammar';
import { directivesIn, paired } from '../../scan/directives/find';
import { USUAL_DIRECTIVES } from '../../scan/directives/syntax';
import type { Guest, Language } from '../language';
import { Inside, type Frame } from '../../scan/outline';
import { maskedProse } from '../../scan/prose';
import type { ScannedText } from '../../scan/scannedText';

/** Stands in a masked line for a directive, and for all that a pair of them encloses. */
export const DIRECTIVE = '\x02';

export interface Line {
  text: string;
  /** As long as the text. */
  masked: string;
  /** For each opening bracket that has a partner: where the partner is. */
  pairs: Map<number, number>;
  /** Where the innermost pair around a column opens, or -1. A cursor just before the closer is inside. */
  openerAt: (column: number) => number;
  /** Without any bullet, and without a comment at the end. */
  content: Span;
  /** The attributes of each tag. */
  tags: Span[];
  /** Left out in prose. */
  code?: {
    grammar: Grammar;
    isInBrackets: boolean;
    /** Those brackets hold a list, whose items the line has some of. */
    isAmongItems: boolean;
    /** The line is in the brackets of a call or a definition, below `f(`. */
    isInCall: boolean;
    /** It goes on with a command above, and starts no other. */
    isArguments: boolean;
    takesWords: boolean;
  };
}

function filled(masked: string, spans: Span[], character: string): string {
  let [result, done] = ['', 0];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    if (start < done) continue;
    result += masked.slice(done, start) + character.repeat(end - start);
    done = end;
  }
  return result + masked.slice(done);
}

function withoutDirectives(text: string): string {
  if (!/[{%]/.test(text)) return text;
  const directives = directivesIn(text, USUAL_DIRECTIVES);
  const blocks = paired(directives).blocks.map((block) => ({
    start: block[0].start,
    end: block[block.length - 1].end,
  }));
  return filled(text, [...blocks, ...directives], DIRECTIVE);
}

function openersOf(length: number, pairs: Map<number, number>): Int32Array {
  const openers = new Int32Array(length + 1).fill(-1);
  for (let column = 0, open = -1; column < length; column++) {
    if (pairs.has(column)) open = column;
    else if (pairs.get(open) === column) open = openers[open];
    openers[column + 1] = open;
  }
  return openers;
}

export function lineOf(text: string, masked: string, content: Span, rest?: Partial<Line>): Line {
  const pairs = pairsIn(masked);
  const openers = lazy(() => openersOf(masked.length, pairs));
  return { text, masked, pairs, openerAt: (column) => openers()[column] ?? -1, content, tags: [], ...rest };
}

/** A stretch of a line, read as text in no language. */
export function proseIn(text: string, content: Span): Line {
  const own = text.slice(content.start, content.end);
  const masked = ' '.repeat(content.start) + maskedProse(withoutDirectives(own));
  return lineOf(text, masked.padEnd(text.length), content);
}

/** The start tags, by each line that they open or close on. */
export function tagsByLine({ outline }: Code): Map<number, Frame[]> {
  const tags = new Map<number, Frame[]>();
  for (const tag of outline.tags)
    for (const line of new Set([tag.line, tag.end?.line ?? tag.line])) addTo(tags, line, tag);
  return tags;
}

/** By line, the commas that are no list's, as in `function(a) return a, b end`. */
function innerCommas({ outline }: Code): Map<number, Span[]> {
  const found = new Map<number, Span[]>();
  for (const [frame, commas] of outline.commas ?? [])
    for (const [line, start] of commas)
      if (line === frame.line && !/^[([{<]$/.test(frame.opener) && outline.parent[line + 1] !== frame)
        addTo(found, line, { start, end: start + 1 });
  return found;
}

/** A masked line, in which nothing that parts no items looks like a separator. `words` are stretches that count as one word. */
export function maskForItems(code: Code, line: number, scanned: string, words: Span[] = []): string {
  const own = filled(scanned, words.concat(code.once(innerCommas).get(line) ?? []), '_');
  // One in a string is a part of that string.
  const isInText = (column: number): boolean => own[column] === TEXT && code.bracket(line) !== 'directive';
  const directives = (code.outline.directives.get(line) ?? []).filter(({ start }) => !isInText(start));
  // Many formats have quotes that their scanner need not know.
  return maskedProse(filled(own, directives, DIRECTIVE));
}

/** Braces may also hold statements, which have no commas between them and do not open with a key. */
function isAmongItems(code: Code<Grammar>, line: number): boolean {
  if (code.bracket(line) !== '{') return /^[([]$/.test(code.bracket(line));
  const hasComma = [line, code.previous(line)].some((at) => code.lastCharacter(at) === ',');
  return code.lastCharacter(line) !== ';' && (hasComma || ENTRY.test(code.head(line)));
}

function lineOfCode(code: Code<Grammar>, line: number, expressions?: Span[]): Line {
  const { outline, rules: grammar } = code;
  const text = code.lines[line];
  const frame = outline.parent[line];
  const isText = frame && frame.inside !== Inside.Code && frame.opener !== 'directive';
  if (isText && (outline.parent[line + 1] === frame || frame.closer === '') && !expressions)
    return proseIn(text, { start: 0, end: text.length });
  const masked = maskForItems(code, line, outline.masked(line, text).padEnd(text.length), expressions);
  const opening = (code.once(tagsByLine).get(line) ?? []).filter((tag) => tag.line === line);
  const tags = (frame && outline.tags.has(frame) ? [frame, ...opening] : opening).map(
    ({ column = 0, end, ...tag }) => ({
      start: tag.line === line ? column : 0,
      end: end?.line === line ? end.column : text.length,
    }),
  );
  const start = code.hasBullet(line) ? (/^\s*(?:- +)+/.exec(text)?.[0].length ?? 0) : Math.max(0, masked.search(/\S/));
  const own = {
    grammar,
    isInBrackets: /^[([{]$/.test(code.bracket(line)),
    isAmongItems: isAmongItems(code, line),
    isInCall: frame?.opener === '(' && /\w\(\s*$/.test(code.lines[frame.line]),
    isArguments: code.isContinued(line) && !/&&|[|;]/.test(masked),
    takesWords: !hasStatements(grammar) || grammar.hasWordLists?.(code, line) === true,
  };
  return lineOf(text, masked, { start, end: Math.max(start, masked.trimEnd().length) }, { tags, code: own });
}

/** Gives any line of the document. */
export function lineReaderOf(document: ScannedText & { language: Language; guests: Guest[] }): (line: number) => Line {
  const { lines } = document;
  const { grammar, contentStart } = document.language;
  // An expression in an attribute is one word to its host.
  const expressions = new Map<number, Span[]>();
  for (const { kind, range } of grammar ? document.guests : []) {
    const [first, start, last, end] = range;
    for (let line = first; kind === 'expression' && line <= last; line++)
      addTo(expressions, line, { start: line === first ? start : 0, end: line === last ? end : lines[line].length });
  }
  const code = grammar && new Code(document, grammar, true);
  const read = (line: number): Line =>
    code
      ? lineOfCode(code, line, expressions.get(line))
      : proseIn(lines[line], { start: contentStart?.(lines[line]) ?? 0, end: lines[line].length });
  // Many selections may lie in one long line.
  let last: [number, Line] | undefined;
  return (line) => (last = last?.[0] === line ? last : [line, read(line)])[1];
}
