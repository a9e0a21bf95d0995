// One line as its language's scanner saw it, for the lists within it.
import { lazy } from '../../support/lazy';
import { addTo } from '../../support/record';
import { pairsIn, TEXT } from '../../text/masked';
import type { Span } from '../../text/span';
import { Code } from '../blocks/code';
import { hasStatements, type Grammar } from '../blocks/grammar';
import { directivesIn, paired } from '../directives/find';
import { USUAL_DIRECTIVES } from '../directives/syntax';
import type { Guest, Language } from '../language';
import { Inside } from '../scan/outline';
import { maskedProse } from '../scan/prose';
import type { ScannedText } from '../scan/scannedText';
import type { TextRange } from '../siblings';

/** Stands in a masked line for a directive, and for all that a pair of them encloses. */
export const DIRECTIVE = '\x02';

/** Columns of one line. */
export interface InlineSpan extends Span {
  line: number;
  /** What parts the items, where that is known. */
  separator?: string;
  /** It is the text of a string or a comment, and so in no language. */
  isProse?: boolean;
}

export function rangeOfStretch({ line, start, end, separator, isProse }: InlineSpan): TextRange {
  return { range: [line, start, line, end], separator, isProse };
}

export interface Line {
  text: string;
  /** As long as the text. */
  masked: string;
  /** For each opening bracket that has a partner: where the partner is. */
  pairs: Map<number, number>;
  /** Without any bullet, and without a comment at the end. */
  content: Span;
  /** The attributes of each tag. */
  tags: Span[];
  /** Left out in prose. */
  code?: {
    grammar: Grammar;
    isInBrackets: boolean;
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

function lineOf(text: string, masked: string, content: Span, rest?: Partial<Line>): Line {
  return { text, masked, pairs: pairsIn(masked), content, tags: [], ...rest };
}

/** A stretch of a line, read as text in no language. */
export function proseIn(text: string, content: Span): Line {
  const own = text.slice(content.start, content.end);
  const masked = ' '.repeat(content.start) + maskedProse(withoutDirectives(own));
  return lineOf(text, masked.padEnd(text.length), content);
}

/** What the scanner knows beyond strings and comments, line by line. */
function detailsOf({ outline, lines }: Code): { tags: Map<number, Span[]>; commas: Map<number, Span[]> } {
  const details = { tags: new Map<number, Span[]>(), commas: new Map<number, Span[]>() };
  for (const { line, column = 0, end } of outline.tags)
    addTo(details.tags, line, { start: column, end: end?.line === line ? end.column : lines[line].length });
  // Those of `function(a) return a, b end` are not the list's.
  for (const [frame, commas] of outline.commas ?? [])
    for (const [line, start] of commas)
      if (line === frame.line && !/^[([{<]$/.test(frame.opener) && outline.parent[line + 1] !== frame)
        addTo(details.commas, line, { start, end: start + 1 });
  return details;
}

/** Gives any of the lines. The document is scanned once, when the first is asked for. */
export function lineReaderOf(
  document: ScannedText,
  { grammar, contentStart }: Language,
  guests: () => Guest[],
): (line: number) => Line {
  const { lines } = document;
  if (!grammar)
    return (line) => proseIn(lines[line], { start: contentStart?.(lines[line]) ?? 0, end: lines[line].length });
  const scanned = lazy(() => new Code(document, grammar, true));
  const details = lazy(() => detailsOf(scanned()));
  // An expression in an attribute is one word to its host.
  const expressions = lazy(() => {
    const byLine = new Map<number, Span[]>();
    for (const {
      kind,
      range: [first, start, last, end],
    } of guests())
      for (let line = first; kind === 'expression' && line <= last; line++)
        addTo(byLine, line, { start: line === first ? start : 0, end: line === last ? end : lines[line].length });
    return byLine;
  });
  return (line) => {
    const code = scanned();
    const { outline } = code;
    const text = lines[line];
    const frame = outline.parent[line];
    const isText = frame && frame.inside !== Inside.Code && frame.opener !== 'directive';
    if (isText && (outline.parent[line + 1] === frame || frame.closer === '') && !expressions().has(line))
      return proseIn(text, { start: 0, end: text.length });
    const scannedText = outline.masked(line, text).padEnd(text.length);
    const own = filled(
      scannedText,
      [details().commas, expressions()].flatMap((spans) => spans.get(line) ?? []),
      '_',
    );
    // One in a string is a part of that string.
    const isInText = (column: number): boolean => own[column] === TEXT && frame?.opener !== 'directive';
    const directives = (outline.directives.get(line) ?? []).filter(({ start }) => !isInText(start));
    // Many formats have quotes that their scanner need not know.
    const masked = maskedProse(filled(own, directives, DIRECTIVE));
    const inTag =
      frame && outline.tags.has(frame)
        ? [{ start: 0, end: frame.end?.line === line ? frame.end.column : text.length }]
        : [];
    const start = code.hasBullet(line)
      ? (/^\s*(?:- +)+/.exec(text)?.[0].length ?? 0)
      : Math.max(0, masked.search(/\S/));
    return lineOf(
      text,
      masked,
      { start, end: Math.max(start, masked.trimEnd().length) },
      {
        tags: [...inTag, ...(details().tags.get(line) ?? [])],
        code: {
          grammar,
          isInBrackets: /^[([{]$/.test(code.bracket(line)),
          isArguments: code.isContinued(line) && !/&&|[|;]/.test(masked),
          takesWords: !hasStatements(grammar) || grammar.hasWordLists?.(code, line) === true,
        },
      },
    );
  };
}
