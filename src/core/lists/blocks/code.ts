import { Memo } from '../../util/lazy';
import { tooDeep } from '../../util/limits';
import { isBlank } from '../../util/lines';
import { skeleton } from '../../util/masked';
import type { Span } from '../../util/span';
import type { Tip } from '../punctuation';
import { Inside, type Frame, type Outline, type Scan } from '../../scan/outline';
import type { ScannedText } from '../../scan/scannedText';
import { indexLines } from './lineIndex';
import { switchesTool } from './toolSwitches';

// Line patterns see only this much, so that none is slow on a minified line.
const PEEK = 200;
const LONGEST_LINE = 2000;
// Each rule asks about the same few lines in turn.
const RECENT_HEADS = 4;
const LONG_LIST = 1000;

/** Lines to read items from. The first item may start at a `column`, after a bullet. */
export interface Range extends Span {
  column?: number;
}

export type LineTest = (code: Code, line: number) => boolean;

/** What a language says of single lines. Patterns are tried on a line without its indentation. */
export interface Syntax {
  scan: Scan;
  /** Ends a line that the next goes on with. */
  continuationMark?: string;
  /** How indentation counts: "structure" where it alone nests, "none" where it means nothing. */
  indentation?: 'structure' | 'none';
  /** Opens an element of a sequence, outside brackets. */
  bullet?: RegExp;
  /** What belongs to the item below it: how it opens, and all of its skeleton. A statement has the lines under it too. */
  decorator?: { opens: RegExp; whole: RegExp; isStatement?: boolean; where?: LineTest };
  /** Lines that stay, and that items do not cross. */
  dividers?: LineTest[];
  /** A line that goes on with the block above, and cannot stand alone. */
  closer?: RegExp;
  /** A line that goes on with the one above, unless that one opens the same way. */
  operator?: RegExp;
  /** A line under which a list may be wrapped, whose last line opens a body: `class A implements`. */
  listInHead?: RegExp;
  /** Code that the next line must go on with. */
  unfinished?: RegExp;
}

/** Refuses lines that are nested too deep to be worked on. */
export function checkDepth({ outline, lines }: Code, { start, end }: Span = { start: 0, end: lines.length }): void {
  const deep = outline.isTooDeep.subarray(start, end).indexOf(1);
  if (deep >= 0) throw tooDeep(start + deep);
}

export function opensWith(pattern: RegExp): LineTest {
  return (code, line) => pattern.test(code.head(line));
}

export function outsideBrackets(pattern: RegExp): LineTest {
  return (code, line) => code.bracket(line) === '' && pattern.test(code.head(line));
}

/** A scanned document, and the questions that finding blocks asks about its lines. */
export class Code<Rules extends Syntax = Syntax> extends Memo {
  readonly lines: string[];
  readonly outline: Outline;
  /** The next line that has code, or the line count. */
  readonly next: Int32Array;
  private readonly above: Int32Array;
  private readonly indents: Int32Array;
  private readonly markers: Set<number>;
  private hanging: { frame?: Frame; tip?: Tip } = {};
  private readonly heads = new Array<string>(RECENT_HEADS).fill('');
  private readonly headLines = new Int32Array(RECENT_HEADS).fill(-1);

  constructor(
    readonly document: ScannedText,
    readonly rules: Rules,
    notesCommas = false,
  ) {
    super();
    this.lines = document.lines;
    this.outline = document.outline(rules.scan, notesCommas);
    const index = document.once(() => indexLines(document, this.outline), this.outline);
    ({ indents: this.indents, markers: this.markers, above: this.above, next: this.next } = index);
  }

  hasCode(line: number): boolean {
    return this.outline.codeEnd[line] > 0;
  }

  isEmpty(line: number): boolean {
    return isBlank(this.lines[line]) && this.outline.inside(line) === Inside.Code;
  }

  /** The last line before this one that has code, or -1. */
  previous(line: number): number {
    return this.above[line] ?? -1;
  }

  indent(line: number, range?: Range): number {
    return line === range?.start && range.column ? range.column : this.indents[line];
  }

  /** How the line opens. */
  head(line: number, range?: Range): string {
    if (line === range?.start) return this.lines[line].slice(range.column).trim().slice(0, PEEK);
    const place = line % RECENT_HEADS;
    if (this.headLines[place] !== line) {
      this.heads[place] = this.lines[line].trim().slice(0, PEEK);
      this.headLines[place] = line;
    }
    return this.heads[place];
  }

  /** How the line's code ends. */
  tail(line: number): string {
    const end = this.outline.codeEnd[line];
    return this.lines[line].slice(Math.max(0, end - PEEK), end).trimStart();
  }

  /** The code of these lines, without their comments. */
  text({ start, end }: Span): string {
    const own = (line: number): string => this.lines[line].slice(0, this.outline.codeEnd[line]);
    return end - start === 1 ? own(start) : Array.from({ length: end - start }, (_, at) => own(start + at)).join('\n');
  }

  /** The same, masked. `fill` gives what stands for a string. */
  masked({ start, end }: Span, fill?: (string: string) => string): string {
    const own = (line: number): string => this.outline.masked(line, this.lines[line], fill);
    return end - start === 1 ? own(start) : Array.from({ length: end - start }, (_, at) => own(start + at)).join('\n');
  }

  /** The skeleton of these lines, or of their first `length` characters. */
  skeleton({ start, end }: Span, length = Infinity): string {
    return skeleton(
      this.masked({ start, end: Math.min(end, start + length) })
        .trim()
        .slice(0, length),
    );
  }

  lastCharacter(line: number): string {
    return line < 0 ? '' : this.lines[line].charAt(this.outline.codeEnd[line] - 1);
  }

  /** Where the bracket around an item closes, if that is after code of the item, as in `last)`. */
  hangingCloser(start: number): Tip | undefined {
    const frame = this.outline.parent[start];
    // Every item of a list asks, several times.
    if (frame === this.hanging.frame) return this.hanging.tip;
    const end = frame?.end;
    // Minified code may close a thousand brackets on one long line.
    const column =
      end && end.column <= LONGEST_LINE
        ? this.masked({ start: end.line, end: end.line + 1 })
            .slice(0, end.column)
            .trimEnd().length
        : 0;
    this.hanging = { frame, tip: end && column > 0 ? { line: end.line, column } : undefined };
    return this.hanging.tip;
  }

  /** Where an item's own code ends: before a hanging closer, and before the body of a heredoc. */
  tip({ start, end }: Span): Tip {
    const hanging = this.hangingCloser(start);
    if (hanging?.line === end - 1) return hanging;
    const line = this.beforeHeredoc(Math.max(start, this.previous(end)));
    return { line, column: this.outline.codeEnd[line] };
  }

  /** The line itself, or for the end of a heredoc the line that opened it, since the code goes on from there. */
  beforeHeredoc(line: number): number {
    const frame = this.outline.parent[line];
    return frame?.isAside ? frame.line : line;
  }

  /** The last character of an item's own code. */
  ending(item: Span): string {
    const { line, column } = this.tip(item);
    return this.lines[line].charAt(column - 1);
  }

  /** The same for each item. Many rules ask about one list, and one that changes the list answers with a new one. */
  endingsOf(items: Span[]): string[] {
    const read = (): string[] => items.map((item) => this.ending(item));
    return items.length > LONG_LIST ? this.once(read, items) : read();
  }

  /** The code after an item's own: the closer of its list, and whatever follows that. */
  closing(item: Span): string {
    const { line, column } = this.tip(item);
    return this.lines[line].slice(column, this.outline.codeEnd[line]);
  }

  /** The bracket that the line stands in, or "". */
  bracket(line: number): string {
    return this.outline.parent[line]?.opener ?? '';
  }

  /** The line on which everything that this line opens has closed. */
  closure(line: number): number {
    let last = line;
    while (last < this.lines.length && this.outline.reach[last] > last) last = this.outline.reach[last];
    return last;
  }

  isDivider(line: number): boolean {
    if (line === 0 && /^#!(?!\[)/.test(this.lines[0])) return true;
    if (this.markers.size > 0 && this.markers.has(line)) return true;
    return this.isToolSwitch(line) || (this.rules.dividers?.some((test) => test(this, line)) ?? false);
  }

  /** Whether the line is only a comment such as `# fmt: off`. In JSX, a comment stands in braces. */
  isToolSwitch(line: number): boolean {
    const mayBeComment =
      !this.hasCode(line) || (this.bracket(line) === 'element' && /^\{\/\*.*\*\/\}$/.test(this.head(line)));
    return (
      mayBeComment && line in this.lines && this.outline.inside(line) === Inside.Code && switchesTool(this.head(line))
    );
  }

  /** A divider's last line. A spread may be wrapped, with `.b` below `...a`. */
  dividerEnd(line: number): number {
    const goesOn = (next: number): boolean =>
      this.indents[next] > this.indents[line] && this.rules.operator?.test(this.head(next)) === true;
    let last = this.closure(line);
    while (this.hasCode(line) && goesOn(this.next[last])) last = this.closure(this.next[last]);
    return last;
  }

  hasBullet(line: number, range?: Range): boolean {
    const { bullet } = this.rules;
    if (!bullet || this.bracket(line) !== '') return false;
    const { standIns } = this.outline;
    return bullet.test((standIns.size > 0 && standIns.get(line)?.trimStart()) || this.head(line, range));
  }

  /** The last line of the decorator that starts on this line, if one does and nothing else stands with it. */
  decoratorEnd(line: number): number | undefined {
    const { decorator } = this.rules;
    if (!decorator?.opens.test(this.head(line)) || decorator.where?.(this, line) === false) return undefined;
    let last = this.closure(line);
    while (decorator.isStatement && last < this.lines.length && this.indents[this.next[last]] > this.indents[line]) {
      last = this.closure(this.next[last]);
    }
    const isWhole =
      last < this.lines.length && decorator.whole.test(this.skeleton({ start: line, end: last + 1 }).slice(0, PEEK));
    return isWhole ? last : undefined;
  }

  /** Whether the statement whose brackets hold this line matches. */
  standsIn(line: number, statement: RegExp): boolean {
    const opening = this.outline.parent[line]?.line;
    if (opening === undefined) return false;
    const last = this.head(opening)[0] === '{' ? Math.max(0, this.previous(opening)) : opening;
    return statement.test(this.head(Math.max(0, this.outline.back[last]))) || statement.test(this.head(last));
  }

  /** Whether the code above this line ends in the continuation mark. */
  isContinued(line: number): boolean {
    const above = this.previous(line);
    return this.lastCharacter(above) === this.rules.continuationMark && !this.isEmpty(above + 1);
  }
}
