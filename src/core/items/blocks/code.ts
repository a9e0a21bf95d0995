import { indentWidth, isBlank } from '../../text/lines';
import type { Span } from '../../text/span';
import type { Language } from '../languages';
import type { Tip } from '../punctuation';
import { scanCode } from '../scan/code';
import { scanMarkup } from '../scan/markup';
import { Inside, type Outline } from '../scan/outline';
import { scanYaml } from '../scan/yaml';

// Line patterns see only this much, so that none is slow on a minified line.
const PEEK = 200;

/** Lines to read items from. In YAML, the first item may start at a `column` after a dash. */
export interface Range extends Span {
  column?: number;
}

/** A scanned document, and the questions that finding blocks asks about its lines. */
export class Code {
  readonly outline: Outline;
  /** The next line that has code, or the line count. */
  readonly next: Int32Array;
  private readonly indents: Int32Array;

  constructor(
    readonly lines: string[],
    readonly language: Language,
  ) {
    if (language.syntax === 'yaml') this.outline = scanYaml(lines);
    else if (language.syntax === 'markup') this.outline = scanMarkup(lines, language.name === 'HTML');
    else this.outline = scanCode(lines, language);

    this.indents = Int32Array.from(lines, indentWidth);
    this.next = new Int32Array(lines.length).fill(lines.length);
    for (let line = lines.length - 2; line >= 0; line--)
      this.next[line] = this.hasCode(line + 1) ? line + 1 : this.next[line + 1];
  }

  hasCode(line: number): boolean {
    return this.outline.codeEnd[line] > 0;
  }

  isEmpty(line: number): boolean {
    return isBlank(this.lines[line]) && this.outline.inside(line) === Inside.Code;
  }

  previous(line: number): number {
    let before = line - 1;
    while (before >= 0 && !this.hasCode(before)) before--;
    return before;
  }

  indent(line: number, range?: Range): number {
    return line === range?.start && range.column ? range.column : this.indents[line];
  }

  /** How the line opens. */
  head(line: number, range?: Range): string {
    const text = line === range?.start ? this.lines[line].slice(range.column) : this.lines[line];
    return text.trim().slice(0, PEEK);
  }

  /** How the line's code ends. */
  tail(line: number): string {
    const end = this.outline.codeEnd[line];
    return this.lines[line].slice(Math.max(0, end - PEEK), end).trimStart();
  }

  lastCharacter(line: number): string {
    return line < 0 ? '' : this.lines[line].charAt(this.outline.codeEnd[line] - 1);
  }

  tip({ start, end }: Span): Tip {
    const line = Math.max(start, this.previous(end));
    return { line, column: this.outline.codeEnd[line] };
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
    const { divider, section } = this.language;
    if (line === 0 && /^#!(?!\[)/.test(this.lines[0])) return true;
    if (!divider && !section) return false;
    const head = this.head(line);
    const mayBeSection =
      !this.outline.parent[line] && (this.language.syntax !== 'yaml' || head[0] === '{' || this.indent(line) === 0);
    return Boolean(divider?.test(head) || (mayBeSection && section?.test(head)));
  }

  /** A YAML list item. */
  isDash(line: number, range?: Range): boolean {
    return this.language.syntax === 'yaml' && !this.outline.parent[line] && /^-(?:\s|$)/.test(this.head(line, range));
  }

  /** The last line of the decorator that starts on this line, if one does and nothing else stands with it. */
  decoratorEnd(line: number): number | undefined {
    if (!this.language.decorator?.test(this.head(line))) return undefined;
    const last = this.closure(line);
    return last < this.lines.length && /[)\]]$|@[\w.:]+$/.test(this.tail(last)) ? last : undefined;
  }

  /** Whether this line goes on with one that ends in a backslash. */
  followsBackslash(line: number): boolean {
    return this.lastCharacter(this.previous(line)) === '\\' && this.language.syntax === undefined;
  }
}
