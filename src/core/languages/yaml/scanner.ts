// In YAML, brackets and quotes count only where they open a value, and a scalar's extent comes from indentation.
import { Inside, Outline } from '../../scan/outline';
import { isBlank } from '../../util/lines';
import { matchAt } from '../../util/patterns';

// A node that opens with none of these is a plain scalar.
const SIGNS = new Set('-?:&!|>"\'[{');
const INDICATOR = /[-?:](?: +|$)/y;
const PROPERTY = /[&!]\S*(?: +|$)/y;
const AFTER_KEY = /[ \t]*:(?:[ \t]+|$)/y;
const PLAIN_END = /:(?:[ \t]|$)|[ \t]#/g;
// A bracket, a comment, or a quote where a value starts.
const FLOW_TOKEN = /[[\]{}]|(?<![^\s])#|(?<=(?:^|[[{,]|[:?]\s|["'\]}]:|[&!][^\s,]{0,80} )\s{0,200})["']/g;
const BLOCK_SCALAR = /[|>][-+\d]{0,2}(?=\s|$)/y;
const DOCUMENT_MARKER = /^(?:---|\.\.\.)(?:\s+|$)/;

/** The quote that closes a scalar whose content starts at `from`, or -1. */
function closingQuote(text: string, from: number, quote: string): number {
  for (let at = from; at < text.length; at++) {
    if (quote === '"' ? text[at] === '\\' : text.startsWith("''", at)) at++;
    else if (text[at] === quote) return at;
  }
  return -1;
}

function columnOf(text: string): number {
  return text.length - text.trimStart().length;
}

class YamlScanner {
  readonly outline: Outline;
  /** The column of the key or dash whose value is still to come. */
  private owner = -1;
  /** The last line of the scalar that is being passed over. */
  private scalarEnd = -1;
  /** The code so far ends inside a plain scalar, so a quote that opens the next line is text. */
  private isInPlain = false;

  constructor(
    private readonly lines: string[],
    notesCommas?: boolean,
  ) {
    this.outline = new Outline(lines.length, notesCommas);
  }

  scanLine(text: string, line: number): void {
    const { outline } = this;
    outline.startLine(line);
    if (line <= this.scalarEnd) {
      outline.markCodeIn(text, 0, text.length);
      outline.mask(0, text.length, Inside.String);
      if (line === this.scalarEnd) outline.closeTop();
    } else if (outline.top) {
      this.rest(text, this.flow(text, 0));
    } else {
      const marker = DOCUMENT_MARKER.exec(text)?.[0];
      if (marker) outline.markCode(3);
      if (marker) this.owner = -1;
      this.node(text, marker?.length ?? columnOf(text), line);
    }
    const end = outline.currentCodeEnd;
    if (end > 0 && outline.top)
      this.isInPlain = !/(?:[[{,:]|(?<!\S)(?:\?|[&!]\S*))$/.test(text.slice(Math.max(0, end - 80), end));
  }

  /** Reads a line's dashes, key and value. */
  private node(text: string, from: number, line: number): void {
    const { outline } = this;
    let at = from;
    let nodeStart = from;
    while (at < text.length && text[at] !== '#') {
      const isSign = SIGNS.has(text[at]);
      const indicator = isSign && at === nodeStart ? matchAt(INDICATOR, text, at) : null;
      const skipped = isSign && (indicator ?? matchAt(PROPERTY, text, at));
      if (skipped) {
        if (indicator) this.owner = at;
        outline.markCodeIn(text, at, (at += skipped[0].length));
        if (indicator) nodeStart = at;
        continue;
      }
      const header = isSign && matchAt(BLOCK_SCALAR, text, at)?.[0];
      if (header) {
        outline.markCode(at + header.length);
        return this.passScalar(line, header);
      }
      const isFlow = isSign && /["'[{]/.test(text[at]);
      const end = isFlow ? this.flow(text, at) : (matchAt(PLAIN_END, text, at)?.index ?? text.length);
      if (!isFlow) outline.markCodeIn(text, at, end);
      const colon = outline.top ? null : matchAt(AFTER_KEY, text, end);
      if (!colon) return isFlow ? this.rest(text, end) : this.passScalar(line, undefined);
      this.owner = nodeStart;
      outline.markCodeIn(text, end, (at = end + colon[0].length));
    }
  }

  /** Whatever follows a flow value is code, up to a comment. */
  private rest(text: string, from: number): void {
    if (!this.outline.top) this.outline.markCodeIn(text, from, matchAt(/(?<!\S)#/g, text, from)?.index ?? text.length);
  }

  /** Opens a string over the lines that go on with a block scalar (given its header) or a plain one. */
  private passScalar(line: number, header: string | undefined): void {
    // Bare lines at the top level are a list that someone typed, not one scalar.
    if (header === undefined && this.owner < 0) return;
    let end = line;
    let least = this.owner + 1;
    for (let next = line + 1; next < this.lines.length; next++) {
      const text = this.lines[next];
      const column = columnOf(text);
      if (isBlank(text)) {
        // "+" keeps trailing blank lines. The document's last line is only what follows its final newline.
        if ((header?.includes('+') && next < this.lines.length - 1) || (header && text.length > least && end > line))
          end = next;
        continue;
      }
      if (column < least || DOCUMENT_MARKER.test(text) || (header === undefined && text[column] === '#')) break;
      if (header && !/\d/.test(header) && end === line) least = column;
      end = next;
    }
    if (end > line) this.outline.open('scalar', '', Inside.String);
    this.scalarEnd = end;
  }

  /** Reads a quoted scalar or a flow collection until it closes or the line ends, and says where that is. */
  private flow(text: string, from: number): number {
    const { outline } = this;
    let at = from;
    do {
      const { top } = outline;
      if (top?.inside === Inside.String) {
        const close = closingQuote(text, at, top.closer);
        const end = close < 0 ? text.length : close + 1;
        outline.mask(at, end, Inside.String);
        outline.markCodeIn(text, at, (at = end));
        if (close >= 0) outline.closeTop();
        continue;
      }
      const index = top ? (matchAt(FLOW_TOKEN, text, at)?.index ?? text.length) : at;
      const token = text.charAt(index);
      outline.markPlainCodeIn(text, at, index);
      if (token === '' || token === '#') return text.length;
      if (token === '[' || token === '{') outline.open(token, token === '[' ? ']' : '}').column = index + 1;
      else if (token === ']' || token === '}') outline.close(token, index);
      else if (!top || !this.isInPlain || outline.currentCodeEnd > 0)
        outline.mask(index, index + 1, outline.open('string', token, Inside.String).inside);
      outline.markCode((at = index + 1));
    } while (outline.top && at < text.length);
    return at;
  }
}

export function scanYaml(lines: string[], notesCommas?: boolean): Outline {
  const scanner = new YamlScanner(lines, notesCommas);
  lines.forEach((text, line) => scanner.scanLine(text, line));
  return scanner.outline.finish();
}
