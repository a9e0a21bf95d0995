// HTML and XML: an element is a pair of brackets, and so is a tag that spans lines.
import { Inside, Outline, type Frame } from '../../items/scan/outline';
import { matchAt } from '../../text/patterns';

const CONTENT_TOKEN = /<!--|<!\[CDATA\[|<\?|<!(?=[a-z])|<\/?[a-z_][^\s/<>]*/gi;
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

class MarkupScanner {
  readonly outline: Outline;
  /** The tag that is being read, such as "<li" or "</li". */
  private tag = '';
  private line = 0;
  private lastCodeLine = 0;

  constructor(
    lineCount: number,
    private readonly isHtml: boolean,
  ) {
    this.outline = new Outline(lineCount);
  }

  scanLine(text: string, line: number): void {
    const { outline } = this;
    outline.startLine((this.line = line));
    for (let at = 0; at < text.length;) {
      const { top } = outline;
      if (top && top.inside !== Inside.Code) at = this.delimited(text, at, top);
      else at = this.tag ? this.insideTag(text, at) : this.content(text, at);
      if (outline.currentCodeEnd > 0) this.lastCodeLine = line;
    }
  }

  private delimited(text: string, from: number, frame: Frame): number {
    const isEndTag = frame.closer.startsWith('</');
    const close = isEndTag
      ? (matchAt(new RegExp(frame.closer, 'gi'), text, from)?.index ?? -1)
      : text.indexOf(frame.closer, from);
    const end = close < 0 ? text.length : close + frame.closer.length;
    if (frame.inside === Inside.String) this.outline.markCodeIn(text, from, end);
    this.outline.mask(from, end, frame.inside);
    if (close >= 0) this.outline.closeTop();
    return end;
  }

  private content(text: string, from: number): number {
    const { outline } = this;
    const token = matchAt(CONTENT_TOKEN, text, from);
    outline.markCodeIn(text, from, token?.index ?? text.length);
    if (!token) return text.length;
    const [found] = token;
    const end = token.index + found.length;
    if (found in DELIMITED) {
      outline.open(found === '<!--' ? 'comment' : 'string', ...DELIMITED[found]);
      outline.mask(token.index, end, DELIMITED[found][1]);
    } else {
      this.tag = this.isHtml ? found.toLowerCase() : found;
      if (this.isHtml) this.endImplied();
      outline.open('<', '>');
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
    if (found === '{' || found === '[') outline.open(found, found === '{' ? '}' : ']');
    else if (found === outline.top?.closer && !isInTagItself) outline.closeTop();
    else if (found === '"' || found === "'") {
      if (isInTagItself) outline.mask(end - 1, end, outline.open('string', found, Inside.String).inside);
    } else if (found.endsWith('>') && isInTagItself) {
      outline.close('>', end - found.length);
      this.tag = '';
      this.element(tag, found === '/>');
    }
    return end;
  }

  private element(tag: string, isSelfClosing: boolean): void {
    const name = tag.replace(/^<\/?/, '');
    if (isSelfClosing || tag === '<!' || (this.isHtml && VOID.has(name))) return;
    if (tag[1] === '/') this.outline.close(tag);
    else if (this.isHtml && RAW_TEXT.has(name)) this.outline.open(`<${name}> element`, `</${name}>`, Inside.String);
    else this.outline.open('element', `</${name}`);
  }
}

export function scanMarkup(lines: string[], isHtml: boolean): Outline {
  const scanner = new MarkupScanner(lines.length, isHtml);
  lines.forEach((text, line) => scanner.scanLine(text, line));
  return scanner.outline.finish();
}
