import { addTo, indicesUpTo } from '../util/collections';
import { MAX_NESTING } from '../util/limits';
import type { Comment } from '../util/comment';
import { TEXT } from '../util/masked';
import type { Span } from '../util/span';
import { Masks } from './masks';

export enum Inside {
  Code,
  String,
  Comment,
}

export interface Frame {
  /** The bracket, or what kind of thing is open. */
  opener: string;
  closer: string;
  line: number;
  /** Where its content starts, if it is a bracket. */
  column?: number;
  inside: Inside;
  /** What was open around it. */
  outer?: Frame;
  /** Where its closer starts, if it is a bracket and has one. */
  end?: { line: number; column: number };
  /** Its lines interrupt the code, which goes on from the end of its opening line. */
  isAside?: boolean;
  /** Its braces hold one expression, and no statements. */
  holdsExpression?: boolean;
  /** It may prove to be no bracket, and is then forgotten. */
  isTentative?: boolean;
  /**
   * Reads on inside it from a column, and says how far it got. Left out where it holds ordinary code. It is given the `Scanner`,
   * whose type this file cannot import. It must not hold on to one, since the scan of a later text may take the frame over.
   */
  read?: (scanner: never, from: number) => number;
}

/** With all their members from the start, frames have one shape, and the code that reads them stays optimised. */
export function frameLike(given: Frame): Frame {
  const { opener, closer, line, inside, outer, column, end, isAside, holdsExpression, isTentative, read } = given;
  return { opener, closer, line, inside, outer, column, end, isAside, holdsExpression, isTentative, read };
}

/** The frame and those around it, innermost first. */
export function framesAround(innermost: Frame | undefined): Frame[] {
  const frames: Frame[] = [];
  for (let frame = innermost; frame; frame = frame.outer) frames.push(frame);
  return frames;
}

// A closer looks this far down the stack for its opener, which keeps stray closers cheap.
const SEARCH_DEPTH = 16;

/** What a scanner learns about each line of a document, whatever the language. */
export class Outline {
  /** The last line of whatever opens on this line: the line itself, or the line count if it never closes. */
  readonly reach: Int32Array;
  /** The first line of whatever closes on this line: the line itself, or -1 for a stray closer. */
  readonly back: Int32Array;
  /** The column after the line's last code; 0 for a blank or comment line. */
  readonly codeEnd: Int32Array;
  /** The innermost thing that is open where the line starts. */
  readonly parent: (Frame | undefined)[];
  readonly isTooDeep: Uint8Array;
  /** The string or comment that never closes. */
  unclosed?: Frame;
  /** For a guest: the lines that it shares with the host, without the host's text. */
  readonly shared = new Map<number, string>();
  /** The frames that are start tags, if commas were asked for. */
  readonly tags = new Set<Frame>();
  /** For each line, where its directives stand. A block on one line counts as one. */
  readonly directives = new Map<number, (Span & { prints?: boolean })[]>();
  /** Lines of directives whose blocks do not pair, or do not nest with the host's. */
  readonly tangled: number[] = [];
  /** Lines that must keep their place, and so must each item that holds one. In order. */
  readonly pinned: number[] = [];
  /** For a line whose own indentation says nothing: a text with the indentation and the bullet that it counts as having. */
  readonly standIns = new Map<number, string>();
  /** The commas directly inside each bracket, if they were asked for. */
  readonly commas?: Map<Frame, [line: number, column: number][]>;

  readonly masks: Masks;

  private stack: Frame[] = [];
  private line = 0;

  constructor(
    private readonly lineCount: number,
    notesCommas = false,
  ) {
    if (notesCommas) this.commas = new Map();
    this.reach = indicesUpTo(lineCount);
    this.back = this.reach.slice();
    this.codeEnd = new Int32Array(lineCount);
    this.parent = new Array<Frame | undefined>(lineCount).fill(undefined);
    this.masks = new Masks(lineCount);
    this.isTooDeep = new Uint8Array(lineCount);
  }

  get top(): Frame | undefined {
    // Reading index -1 of an array is very slow.
    return this.stack.length > 0 ? this.stack[this.stack.length - 1] : undefined;
  }

  get depth(): number {
    return this.stack.length;
  }

  get currentCodeEnd(): number {
    return this.codeEnd[this.line];
  }

  inside(line: number): Inside {
    return this.parent[line]?.inside ?? Inside.Code;
  }

  /** Goes on as if this frame were open, and those around it. */
  enter(frame: Frame | undefined): void {
    this.stack = framesAround(frame).reverse();
  }

  startLine(line: number): void {
    this.line = line;
    this.parent[line] = this.top;
  }

  markCode(end: number): void {
    this.codeEnd[this.line] = end;
  }

  /** Marks a stretch of the line as a string or a comment. A comment that ends the line needs no mark. */
  mask(start: number, end: number, inside: Inside): void {
    if (end > start) this.masks.add(this.line, start, end, inside === Inside.Comment);
  }

  isMasked(line: number, column: number): boolean {
    return this.masks.holds(line, column);
  }

  /** The line's code, masked. `fill` gives what stands for a string. */
  masked(line: number, text: string, fill?: (string: string) => string): string {
    return this.masks.apply(
      line,
      (this.shared.size > 0 ? (this.shared.get(line) ?? text) : text).slice(0, this.codeEnd[line]),
      fill,
    );
  }

  /** These lines masked and joined, each character in its place. A line break inside a string is a part of that string. */
  maskedLines(lines: string[], { start, end }: Span, change: (masked: string, line: number) => string): string {
    let all = '';
    for (let line = start; line < end; line++) {
      const goesOn = this.inside(line + 1) === Inside.String;
      all += change(this.masked(line, lines[line]).padEnd(lines[line].length, goesOn ? TEXT : ' '), line);
      if (line + 1 < end) all += goesOn ? TEXT : '\n';
    }
    return all;
  }

  /** Marks the code in a stretch of the line, if it holds any. */
  markCodeIn(text: string, start: number, end: number): void {
    let last = end;
    while (last > start && text.charCodeAt(last - 1) <= 32) last--;
    if (last > start) this.markCode(last);
  }

  /** The same for code that holds no string, comment or bracket. */
  markPlainCodeIn(text: string, start: number, end: number): void {
    this.markCodeIn(text, start, end);
    const { commas, top } = this;
    if (!commas || !top) return;
    for (let at = start; at < end; at++) if (text[at] === ',') this.addComma(top, this.line, at);
  }

  addComma(frame: Frame, line: number, column: number): void {
    if (this.commas) addTo(this.commas, frame, [line, column]);
  }

  open(opener: string, closer: string, inside = Inside.Code): Frame {
    const frame = frameLike({ opener, closer, line: this.line, inside, outer: this.top });
    if (this.stack.push(frame) > MAX_NESTING) this.isTooDeep[this.line] = 1;
    return frame;
  }

  /** `column` is where the tag's name ends. */
  openTag(column: number): Frame {
    const frame = Object.assign(this.open('<', '>'), { column });
    if (this.commas) this.tags.add(frame);
    return frame;
  }

  /** Closes the innermost frame, on this line or on an earlier one. */
  closeTop(line = this.line): void {
    const frame = this.stack.pop() as Frame;
    this.reach[frame.line] = Math.max(this.reach[frame.line], line);
    this.back[line] = Math.min(this.back[line], frame.line);
  }

  forgetTop(): void {
    this.stack.pop();
  }

  /** How many frames stand above the one that `closer` would close, or -1. */
  depthOf(closer: string): number {
    for (let depth = 0; depth < Math.min(SEARCH_DEPTH, this.stack.length); depth++) {
      if (this.stack[this.stack.length - 1 - depth].closer === closer) return depth;
    }
    return -1;
  }

  /** Closes the frame that `closer` belongs to, and any left open inside it. */
  close(closer: string, column?: number): void {
    while (this.top?.isTentative) this.forgetTop();
    const depth = this.depthOf(closer);
    if (depth < 0) this.back[this.line] = -1;
    else if (column !== undefined) this.stack[this.stack.length - 1 - depth].end = { line: this.line, column };
    for (let left = depth; left >= 0; left--) this.closeTop();
  }

  finish(): this {
    while (this.top?.isTentative) this.forgetTop();
    this.unclosed = this.stack.find((frame) => frame.inside !== Inside.Code);
    for (const frame of this.stack) this.reach[frame.line] = this.lineCount;
    return this;
  }
}

/** A text with what the same scan made of it. */
export interface Earlier {
  lines: string[];
  outline: Outline;
}

export interface Scan {
  /** `earlier` can only make it faster. It must have its commas, if they are to be noted. */
  (lines: string[], notesCommas?: boolean, earlier?: Earlier): Outline;
  /** Those that its tokens read. */
  comments?: Comment[];
  readsDirectives?: boolean;
}
