// Scans the languages that a row of the table describes in full.
import { escapePattern, matchAt } from '../../text/patterns';
import type { Language, Quote } from '../languages';
import { Inside, Outline, type Frame } from './outline';

const NEVER = '(?!)';
const HEREDOC = String.raw`<<[<~-]? ?(?:'\w+'|"\w+"|\\?[A-Za-z_]\w*)`;
const REGEX_LITERAL = /(?:[^/\\[]|\\.|\[(?:[^\]\\]|\\.){0,20000}\]){1,50000}\//y;
const BEFORE_REGEX = /(?:^|[(,=:[!&|?{;*%~^]|=>|[^+]\+|\b(?:return|typeof|case|in|of|void|yield|await|default))$/;
const MOST_FAILED_REGEXES = 8;

// The groups of the token pattern; each kind of quote follows as one more.
const [LINE_COMMENT, BLOCK_COMMENT, OPAQUE, HEREDOC_START, WORD, FIRST_QUOTE] = [1, 2, 3, 4, 5, 6];

function tokenPattern(language: Language): RegExp {
  const words = Object.entries(language.wordBrackets ?? {})
    .flat()
    .join('|');
  const groups = [
    language.lineComment?.source,
    language.blockComment && escapePattern(language.blockComment.open),
    language.opaque?.source,
    language.hasHeredocs ? HEREDOC : undefined,
    words && String.raw`\b(?:${words})(?![^\s;)])(?<=(?:^|[;&|({!)]|\b(?:then|else|do))\s{0,200}\w+)`,
    ...(language.quotes ?? []).map((quote) => quote.open.source),
  ];
  const singles =
    escapePattern(language.brackets ?? '') +
    (language.hasRegexLiterals ? '/' : '') +
    (language.hasGenerics ? '<>' : '');
  return new RegExp([...groups.map((group) => `(${group || NEVER})`), `[${singles}]`].join('|'), 'g');
}

/** Where a string's closer or next interpolation starts, or -1. */
function stringStop(text: string, from: number, closer: string, quote: Quote): number {
  for (let at = from; at < text.length; at++) {
    const character = text[at];
    if (character === '\\' && !quote.isRaw) at++;
    else if (character === '$' && quote.interpolation && text.startsWith(quote.interpolation, at)) return at;
    else if (character !== closer[0] || !text.startsWith(closer, at)) continue;
    else if (quote.doublesCloser && text[at + 1] === closer) at++;
    else return at;
  }
  return -1;
}

class CodeScanner {
  readonly outline: Outline;
  private readonly tokens: RegExp;
  private readonly quoteOf = new WeakMap<Frame, Quote>();
  private readonly pendingHeredocs: string[] = [];
  /** Quotes that found no closer on this line; trying each again would take quadratic time. */
  private readonly deadQuotes: Quote[] = [];
  private failedRegexes = 0;
  private text = '';

  constructor(
    private readonly language: Language,
    lineCount: number,
  ) {
    this.outline = new Outline(lineCount);
    this.tokens = tokenPattern(language);
  }

  scanLine(text: string, line: number): void {
    const { outline } = this;
    outline.startLine(line);
    this.text = text;
    this.deadQuotes.length = this.failedRegexes = 0;
    let at = outline.top?.opener === 'heredoc' ? this.heredoc(outline.top) : 0;
    while (at < text.length) {
      const { top } = outline;
      at =
        top?.inside === Inside.Comment
          ? this.comment(at)
          : top?.inside === Inside.String
            ? this.string(top, at)
            : this.code(at);
    }
    const quote = outline.top && this.quoteOf.get(outline.top);
    if (quote && !quote.isMultiline && !text.endsWith('\\')) outline.closeTop();
    const ending = text.charAt(outline.currentCodeEnd - 1);
    const endsTypeList = (frame: Frame): boolean => ending === ';' || (frame.line === line && !/[<,]/.test(ending));
    while (outline.top?.opener === '<' && endsTypeList(outline.top)) outline.forgetTop();
    while (this.pendingHeredocs.length > 0)
      outline.open('heredoc', this.pendingHeredocs.pop() as string, Inside.String);
  }

  private heredoc(frame: Frame): number {
    this.outline.markCodeIn(this.text, 0, this.text.length);
    const isEnd = /^\s*(\w+)[;,)]*\s*$/.exec(this.text)?.[1] === frame.closer;
    if (!isEnd) return this.text.length;
    this.outline.closeTop();
    return this.outline.top?.opener === 'heredoc' ? this.text.length : 0;
  }

  private comment(from: number): number {
    const { open, close, nests } = this.language.blockComment as NonNullable<Language['blockComment']>;
    for (let at = from; at < this.text.length; at++) {
      const closes = this.text.startsWith(close, at);
      if (closes) this.outline.closeTop();
      else if (nests && this.text.startsWith(open, at)) this.outline.open('comment', close, Inside.Comment);
      else continue;
      return at + (closes ? close : open).length;
    }
    return this.text.length;
  }

  private string(frame: Frame, from: number): number {
    const { outline, text } = this;
    const quote = this.quoteOf.get(frame) as Quote;
    const stop = stringStop(text, from, frame.closer, quote);
    const closes = stop >= 0 && text.startsWith(frame.closer, stop);
    const end = stop < 0 ? text.length : stop + (closes ? frame.closer.length : 2);
    outline.markCodeIn(text, from, end);
    if (closes) outline.closeTop();
    else if (stop >= 0) outline.open(text[stop + 1], text[stop + 1] === '{' ? '}' : ')');
    return end;
  }

  private code(from: number): number {
    const { outline, text, language } = this;
    const token = matchAt(this.tokens, text, from);
    outline.markCodeIn(text, from, token?.index ?? text.length);
    if (!token || token[LINE_COMMENT]) return text.length;
    const [found] = token;
    let end = token.index + found.length;
    if (token[BLOCK_COMMENT]) {
      outline.open('comment', language.blockComment?.close ?? '', Inside.Comment);
      return end;
    }
    const quote = language.quotes?.find((_, index) => token[FIRST_QUOTE + index]);
    if (quote) end = this.openString(quote, found, end);
    else if (token[HEREDOC_START]) this.pendingHeredocs.push(found.replace(/\W/g, ''));
    else if (token[WORD]) this.bracket(found, language.wordBrackets?.[found]);
    else if (found === '/') end = this.regexEnd(token.index);
    else if (found === '<' || found === '>') this.angleBracket(token.index);
    else if (!token[OPAQUE]) this.bracket(found, { '(': ')', '[': ']', '{': '}' }[found]);
    outline.markCodeIn(text, token.index, end);
    return end;
  }

  /** A `<` may be a comparison after all. It is forgotten when anything but a list of types follows. */
  private angleBracket(at: number): void {
    const { outline, text } = this;
    if (text[at] === '<' && /^[\w$]<[^<=/]?$/.test(text.slice(Math.max(0, at - 1), at + 2))) outline.open('<', '>');
    else if (text[at] === '>' && outline.top?.opener === '<' && !/[=-]/.test(text.charAt(at - 1))) outline.closeTop();
  }

  private bracket(found: string, closer: string | undefined): void {
    while (!closer && this.outline.top?.opener === '<') this.outline.forgetTop();
    if (closer) this.outline.open(found, closer);
    // The ")" of a shell's case pattern closes nothing.
    else if (found !== ')' || this.outline.top?.opener !== 'case') this.outline.close(found);
  }

  private openString(quote: Quote, opener: string, from: number): number {
    const closer = quote.close?.(opener) ?? opener;
    if (!quote.isMultiline) {
      if (this.deadQuotes.includes(quote)) return from;
      const stop = stringStop(this.text, from, closer, quote);
      if (stop >= 0) return stop + closer.length;
      // An apostrophe in JSX text, say.
      if (!this.text.endsWith('\\')) {
        this.deadQuotes.push(quote);
        return from;
      }
    }
    this.quoteOf.set(this.outline.open('string', closer, Inside.String), quote);
    return from;
  }

  private regexEnd(slash: number): number {
    const codeEnd = this.outline.currentCodeEnd;
    const before = this.text.slice(Math.max(0, codeEnd - 10), codeEnd);
    if (this.failedRegexes >= MOST_FAILED_REGEXES || !BEFORE_REGEX.test(before)) return slash + 1;
    const literal = matchAt(REGEX_LITERAL, this.text, slash + 1);
    if (!literal) this.failedRegexes++;
    return slash + 1 + (literal?.[0].length ?? 0);
  }
}

export function scanCode(lines: string[], language: Language): Outline {
  const scanner = new CodeScanner(language, lines.length);
  lines.forEach((text, line) => scanner.scanLine(text, line));
  while (scanner.outline.top?.opener === '<') scanner.outline.forgetTop();
  return scanner.outline.finish();
}
