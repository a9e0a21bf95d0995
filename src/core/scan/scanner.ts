// Walks a document from one of a language's tokens to the next.
import type { Comment } from '../util/comment';
import { matchAt } from '../util/patterns';
import { Inside, Outline, type Scan } from './outline';
import { rescan } from './rescan';

/** What a token does may depend on the open frames, on its line, and on the `LOOK_AROUND` lines above and below. On nothing else. */
export interface Token {
  /** Without capture groups. */
  pattern: RegExp;
  /** Acts on a match, marks what of it is code, and gives the column to read on from. */
  read: (scanner: Scanner, start: number, end: number) => number;
  /** How to write the comment that it reads. */
  comment?: Comment;
  /** Runs after every line. */
  endLine?: (scanner: Scanner) => void;
}

export class Scanner {
  /**
   * Never used. Without it, V8 collects the last scanner between two commands, and drops the code that it optimised for
   * scanners. The next scan then takes twice as long.
   */
  static readonly keptAlive = new Scanner([], /$/g, []);

  readonly outline: Outline;
  text = '';
  line = 0;
  /** How often each token found no end on this line. Trying again and again would take quadratic time. */
  readonly failures = new Map<Token, number>();
  /** Work for the end of this line, done last to first. */
  readonly deferred: (() => void)[] = [];
  private readonly lineEnders: Token[];

  constructor(
    private readonly tokens: Token[],
    private readonly pattern: RegExp,
    readonly lines: string[],
    notesCommas?: boolean,
  ) {
    this.outline = new Outline(lines.length, notesCommas);
    this.lineEnders = tokens.filter((token) => token.endLine);
  }

  get isOnLastLine(): boolean {
    return this.line === this.lines.length - 1;
  }

  /** Marks a stretch of the line as code, and gives its end. */
  pass(start: number, end: number): number {
    this.outline.markCodeIn(this.text, start, end);
    return end;
  }

  /** The same for a string, or other text in which brackets and commas mean nothing. */
  passText(start: number, end: number): number {
    this.outline.mask(start, end, Inside.String);
    return this.pass(start, end);
  }

  /** The last few characters of the line's code so far. */
  codeBefore(length: number): string {
    const end = this.outline.currentCodeEnd;
    return this.text.slice(Math.max(0, end - length), end);
  }

  fail(token: Token): void {
    this.failures.set(token, (this.failures.get(token) ?? 0) + 1);
  }

  scanLine(text: string, line: number): void {
    const { outline } = this;
    this.text = text;
    this.line = line;
    if (this.failures.size > 0) this.failures.clear();
    outline.startLine(line);
    let at = 0;
    do at = this.readOn(at);
    while (at < text.length);
    for (const token of this.lineEnders) token.endLine?.(this);
    while (this.deferred.length > 0) this.deferred.pop()?.();
  }

  private readOn(from: number): number {
    const { outline } = this;
    const { top, depth } = outline;
    if (!top?.read) return this.readCode(from);
    const end = top.read(this as never, from);
    // The bracket of an interpolation is code, as its partner will be.
    const opensCode = outline.depth > depth && outline.top?.inside === Inside.Code;
    if (top.inside !== Inside.Code) outline.mask(from, end - Number(opensCode), top.inside);
    return end;
  }

  private readCode(from: number): number {
    const match = matchAt(this.pattern, this.text, from);
    this.outline.markPlainCodeIn(this.text, from, match?.index ?? this.text.length);
    if (!match) return this.text.length;
    let group = 1;
    while (match[group] === undefined) group++;
    return this.tokens[group - 1].read(this, match.index, match.index + match[0].length);
  }
}

/** A scan for these tokens. Of two that start at one column, the earlier counts. One that ignores case makes all do so. */
export function scanFor(...tokens: Token[]): Scan {
  const source = tokens.map(({ pattern }) => `(${pattern.source})`).join('|');
  const flags = tokens.some(({ pattern }) => pattern.ignoreCase) ? 'gi' : 'g';
  const pattern = new RegExp(source, flags);
  const scan: Scan = (lines, notesCommas, earlier) => {
    const scanner = new Scanner(tokens, pattern, lines, notesCommas);
    if (earlier && !earlier.outline.isTooDeep.includes(1)) return rescan(scanner, earlier);
    lines.forEach((text, line) => scanner.scanLine(text, line));
    return scanner.outline.finish();
  };
  return Object.assign(scan, { comments: tokens.flatMap(({ comment }) => comment ?? []) });
}
