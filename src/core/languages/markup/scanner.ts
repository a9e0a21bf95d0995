// HTML and XML: an element is a pair of brackets, and so is a tag that spans lines.
import { Inside, Outline, type Frame } from '../../scan/outline';
import { anyPattern, matchAt } from '../../util/patterns';
import type { Guest, Language } from '../../lists/language';
import { CLOSERS } from '../../util/masked';
import { languageOfAttribute, languageOfElement } from './guests';

const ONE_LINE_STRING = /"(?:[^"\\]|\\.){0,500}"|'(?:[^'\\]|\\.){0,500}'/;
const CONTENT_TOKEN = /<!--|<!\[CDATA\[|<\?|<!(?=[a-z])|<\/?[a-z_][^\s/<>]*/gi;
const CONTENT_OR_BRACE = anyPattern(CONTENT_TOKEN, /\{/);
// A string, a comment, a bracket, or a tag where a value may stand.
const EXPRESSION_TOKEN = anyPattern(ONE_LINE_STRING, /(?<!\S)\/\/.*|\/\*|[`()[\]{}]/g, /(?<![\w$)\]])<(?=[A-Za-z])/);
const LONGEST_TAG = 2000;
const TAG_TOKEN = /["']|\/?>|[{}[\]]/g;
const VOID = new Set('area base br col embed hr img input link meta source track wbr'.split(' '));
const RAW_TEXT = new Set(['script', 'style', 'pre', 'textarea']);
/** The open elements that an HTML start tag ends. */
const ENDED_BY = new Map(
  Object.entries({
    li: 'li p',
    dt: 'dt dd p',
    dd: 'dt dd p',
    p: 'p',
    div: 'p',
    ul: 'p',
    ol: 'p',
    table: 'p',
    option: 'option',
    optgroup: 'option optgroup',
    td: 'td th p',
    th: 'td th p',
    tr: 'td th tr p',
    tbody: 'td th tr thead tbody',
  }).map(([name, ended]) => [name, ended.split(' ')]),
);
const DELIMITED: Record<string, [closer: string, inside: Inside]> = {
  '<!--': ['-->', Inside.Comment],
  '<![CDATA[': [']]>', Inside.String],
  '<?': ['?>', Inside.String],
};

export interface Dialect {
  isHtml: boolean;
  hasComponents?: boolean;
  /** The language of the expressions in braces, as in Svelte and Astro. */
  inBraces?: Language;
  /** The language of what stands between two lines of `---` at the top. */
  inFrontMatter?: Language;
}

export class MarkupOutline extends Outline {
  readonly guests: Guest[] = [];
}

class MarkupScanner {
  readonly outline: MarkupOutline;
  /** The tag that is being read, such as "<li" or "</li", and its text so far. */
  private tag = '';
  private tagText = '';
  private line = 0;
  private lastCodeLine = 0;
  /** The guest whose end is still to come. */
  private guest?: Guest & { frame: Frame };

  constructor(
    lineCount: number,
    private readonly dialect: Dialect,
    notesCommas?: boolean,
  ) {
    this.outline = new MarkupOutline(lineCount, notesCommas);
  }

  scanLine(text: string, line: number, hasFrontMatter: boolean): void {
    const { outline } = this;
    outline.startLine((this.line = line));
    if (hasFrontMatter && line === 0) return this.openFrontMatter(text);
    for (let at = 0; at < text.length;) {
      const { top } = outline;
      const from = at;
      const wasInTag = this.tag !== '';
      if (top && top.inside !== Inside.Code) at = this.delimited(text, at, top);
      else if (top?.holdsExpression) at = this.expression(text, at);
      else at = this.tag ? this.insideTag(text, at) : this.content(text, at);
      if (wasInTag && this.tagText.length < LONGEST_TAG) this.tagText += (from === 0 ? ' ' : '') + text.slice(from, at);
      if (outline.currentCodeEnd > 0) this.lastCodeLine = line;
    }
  }

  private openGuest(frame: Frame, column: number, language: Language | undefined, kind: Guest['kind']): void {
    if (language && !this.guest) this.guest = { frame, language, kind, range: [this.line, column, this.line, column] };
  }

  /** Closes the innermost frame, whose closer starts at this column. */
  private close(column: number): void {
    const { guest, outline } = this;
    if (guest && guest.frame === outline.top) {
      const { language, kind, range } = guest;
      this.outline.guests.push({ language, kind, range: [range[0], range[1], this.line, column] });
      this.guest = undefined;
    }
    outline.closeTop();
  }

  private openFrontMatter(text: string): void {
    this.outline.markCode(text.length);
    this.outline.pinned.push(0);
    this.openGuest(
      this.outline.open('front matter', '---', Inside.String),
      text.length,
      this.dialect.inFrontMatter,
      'part',
    );
  }

  private delimited(text: string, from: number, frame: Frame): number {
    const { closer } = frame;
    const close = closer.startsWith('</')
      ? (matchAt(new RegExp(closer, 'gi'), text, from)?.index ?? -1)
      : closer === '---'
        ? Number(text.startsWith(closer)) - 1
        : text.indexOf(closer, from);
    const end = close < 0 ? text.length : close + closer.length;
    if (frame.inside === Inside.String) this.outline.markCodeIn(text, from, end);
    this.outline.mask(from, end, frame.inside);
    if (close >= 0) this.close(close);
    return end;
  }

  private openExpression(bracket: string, end: number): void {
    const frame = this.outline.open(bracket, CLOSERS[bracket]);
    frame.holdsExpression = true;
    this.openGuest(frame, end, this.dialect.inBraces, 'expression');
  }

  /** Only as much of a script as it takes to find its end. Its own reader does the rest. */
  private expression(text: string, from: number): number {
    const { outline } = this;
    const token = matchAt(EXPRESSION_TOKEN, text, from);
    if (token?.[0] === '<' && !this.tag) return this.content(text, token.index);
    const end = token ? token.index + token[0].length : text.length;
    const [found = ''] = token ?? [];
    outline.markCodeIn(text, from, end);
    if (found in CLOSERS && found !== '<') this.openExpression(found, end);
    else if (found === outline.top?.closer) this.close(end - 1);
    else if (found === '`' || found === '/*') outline.open('string', found === '`' ? found : '*/', Inside.String);
    if (/^["'`/]/.test(found)) outline.mask(end - found.length, end, Inside.String);
    return end;
  }

  private content(text: string, from: number): number {
    const { outline } = this;
    const token = matchAt(this.dialect.inBraces ? CONTENT_OR_BRACE : CONTENT_TOKEN, text, from);
    outline.markCodeIn(text, from, token?.index ?? text.length);
    if (!token) return text.length;
    const [found] = token;
    const end = token.index + found.length;
    if (found === '{') this.openExpression(found, end);
    else if (found in DELIMITED) {
      outline.open(found === '<!--' ? 'comment' : 'string', ...DELIMITED[found]);
      outline.mask(token.index, end, DELIMITED[found][1]);
    } else {
      // In a component, `<Input>` is not HTML's `<input>`.
      this.tag =
        this.dialect.isHtml && !(this.dialect.hasComponents && /^<\/?[A-Z]/.test(found)) ? found.toLowerCase() : found;
      this.tagText = '';
      if (this.dialect.isHtml) this.endImplied();
      outline.openTag(end);
    }
    if (found !== '<!--') outline.markCode(end);
    return end;
  }

  /** Ends the elements whose end tag HTML lets one leave out. */
  private endImplied(): void {
    const { outline, tag } = this;
    const line = outline.currentCodeEnd > 0 ? this.line : this.lastCodeLine;
    const isEnded = (open: string): boolean =>
      tag[1] === '/'
        ? outline.depthOf(tag) > 0 && ENDED_BY.has(open)
        : (ENDED_BY.get(tag.slice(1))?.includes(open) ?? false);
    while (outline.top && isEnded(outline.top.closer.slice(2))) outline.closeTop(line);
    if (line < this.line) outline.startLine(this.line);
  }

  private insideTag(text: string, from: number): number {
    const { outline, tag } = this;
    const token = matchAt(TAG_TOKEN, text, from);
    const end = token ? token.index + token[0].length : text.length;
    outline.markCodeIn(text, from, end);
    const found = token?.[0] ?? '';
    const isInTagItself = outline.top?.opener === '<';
    // Brackets hold a doctype's declarations, or a template's expression.
    if (found === '{' && this.dialect.inBraces) this.openExpression(found, end);
    else if (found === '{' || found === '[') outline.open(found, CLOSERS[found]);
    else if (found === outline.top?.closer && !isInTagItself) outline.closeTop();
    else if (found === '"' || found === "'") {
      if (isInTagItself) this.openValue(text, end);
    } else if (found.endsWith('>') && isInTagItself) {
      outline.close('>', end - found.length);
      this.tag = '';
      this.element(tag, found === '/>', end);
    }
    return end;
  }

  private openValue(text: string, end: number): void {
    const frame = this.outline.open('string', text[end - 1], Inside.String);
    this.outline.mask(end - 1, end, Inside.String);
    if (this.dialect.isHtml) this.openGuest(frame, end, languageOfAttribute(text.slice(0, end - 1)), 'expression');
  }

  private element(tag: string, isSelfClosing: boolean, column: number): void {
    const name = tag.replace(/^<\/?/, '');
    if (isSelfClosing || tag === '<!' || (this.dialect.isHtml && VOID.has(name))) return;
    if (tag[1] === '/') this.outline.close(tag);
    else if (this.dialect.isHtml && RAW_TEXT.has(name))
      this.openGuest(
        this.outline.open(`<${name}> element`, `</${name}>`, Inside.String),
        column,
        languageOfElement(name, this.tagText),
        'part',
      );
    else this.outline.open('element', `</${name}`);
  }
}

export function scanMarkup(lines: string[], dialect: Dialect, notesCommas?: boolean): MarkupOutline {
  const scanner = new MarkupScanner(lines.length, dialect, notesCommas);
  const hasFrontMatter = dialect.inFrontMatter !== undefined && lines[0].trimEnd() === '---';
  lines.forEach((text, line) => scanner.scanLine(text, line, hasFrontMatter));
  return scanner.outline.finish();
}
