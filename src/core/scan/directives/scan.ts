// Directives over any language: it is scanned without them, and then those that pair are laid over it as brackets.
import { addTo } from '../../util/collections';
import { Inside, type Frame, type Outline, type Scan } from '../outline';
import { DocumentDirectives } from './document';
import type { Directive } from './find';
import { USUAL_DIRECTIVES, type Directives } from './syntax';

export interface Hosting {
  families?: Directives[];
  /** Scans the plain lines, where their layout needs more care. */
  scanWithDirectives?: (document: DocumentDirectives, plain: string[], notesCommas?: boolean) => Outline;
}

const MAY_HOLD_DIRECTIVE = /\{[{%#:/@]|<%/;
// `{% endif %}`, `{{- end }}`, `<% end %>` or `{{/if}}`
const CLOSING_LINE = /^\s*(?:\{%[-+]?\s*end|\{\{-?\s*end\s*-?\}\}|<%-?\s*end\b|\{\{~?\/\w)/;
// Each block is checked line by line.
const DEEPEST = 100;

export function isClosingLine(text: string): boolean {
  // Every line of every file comes here.
  const last = text.charCodeAt(text.length - 1);
  return (last === 125 || last === 62 || last === 32) && CLOSING_LINE.test(text);
}

/** Whether the host's brackets or tags reach into or out of the lines between two directives. */
function crosses({ reach, back, parent }: Outline, plain: string[], first: number, last: number): boolean {
  // Commas would have to move into a block and out of it.
  const mindsCommas = /^[([{]$/.test(parent[first]?.opener ?? '');
  for (let line = first + 1; line < last; line++) {
    // A tag that never closes, or closes nothing, ties this block to no other line.
    if ((last < reach[line] && reach[line] < plain.length) || (0 <= back[line] && back[line] < first)) return true;
    if (mindsCommas && /^\s*,|,\s*$/.test(plain[line].slice(-200))) return true;
  }
  return false;
}

function join(outline: Outline, first: number, last: number): void {
  outline.reach[first] = Math.max(outline.reach[first], last);
  outline.back[last] = Math.min(outline.back[last], first);
}

/** The lines after `frame.line` up to `last` stand in the frame, unless they stand in something that opened later. */
function enclose(outline: Outline, frame: Frame, last: number): void {
  for (let line = frame.line + 1; line <= last; line++) {
    const { line: opening = -1, inside = Inside.Code } = outline.parent[line] ?? {};
    if (opening < frame.line && inside === Inside.Code) outline.parent[line] = frame;
  }
}

function layBlocks(outline: Outline, document: DocumentDirectives, plain: string[]): void {
  const open: number[] = [];
  const branches = document.blocks.flatMap((block) => {
    while (open.length > 0 && open[open.length - 1] < block[0].start) open.pop();
    const isTooDeep = open.push(block[block.length - 1].start) > DEEPEST;
    return block.slice(1).map((next, at) => {
      const [first, last] = [document.firstLineOf(block[at]), document.firstLineOf(next)];
      return { first, last, isTooDeep, isTangled: isTooDeep || crosses(outline, plain, first, last) };
    });
  });
  for (const block of document.blocks) {
    const [[line, start], [last, end]] = [block[0].start, block[block.length - 1].end].map((offset) =>
      document.joined.positionOf(offset),
    );
    if (line === last) addTo(outline.directives, line, { start, end });
  }
  for (const { first, last, isTooDeep, isTangled } of branches.filter((branch) => branch.first < branch.last)) {
    if (isTangled) outline.tangled.push(first, last);
    join(outline, first, last);
    // It is no bracket of the host's, so its opener is "".
    if (!isTooDeep) enclose(outline, { opener: '', closer: '', line: first, inside: Inside.Code }, last);
  }
}

function layDirective(outline: Outline, document: DocumentDirectives, directive: Directive): void {
  const [first, last] = [document.firstLineOf(directive), document.lastLineOf(directive)];
  const isComment = directive.effect === 'comment';
  for (let line = first; line <= last; line++) {
    const offset = document.joined.offsetOf(line, 0);
    const end = Math.min(document.lines[line].length, directive.end - offset);
    addTo(outline.directives, line, {
      start: Math.max(0, directive.start - offset),
      end,
      prints: directive.effect === 'prints',
    });
  }
  if (!isComment) {
    for (let line = first; line < last; line++) outline.codeEnd[line] = document.lines[line].trimEnd().length;
    outline.codeEnd[last] = Math.max(outline.codeEnd[last], directive.end - document.joined.offsetOf(last, 0));
  }
  if (directive.effect === 'sets' || /^(?:macro|capture|set)$/.test(directive.name ?? '')) outline.pinned.push(first);
  if (first === last) return;
  const frame = {
    opener: isComment ? 'comment' : 'directive',
    closer: '}',
    line: first,
    inside: isComment ? Inside.Comment : Inside.String,
  };
  // No line of its code can go alone.
  for (let line = isComment ? last : first + 1; line <= last; line++) join(outline, first, line);
  outline.parent.fill(frame, first + 1, last + 1);
}

/** A scan that also reads the directives of a document. */
export function withDirectives(scan: Scan, { families = USUAL_DIRECTIVES, scanWithDirectives }: Hosting = {}): Scan {
  const scanBoth: Scan = (lines, notesCommas) => {
    const document = lines.some((text) => MAY_HOLD_DIRECTIVE.test(text))
      ? new DocumentDirectives(lines, families)
      : undefined;
    if (!document?.directives.length) return scan(lines, notesCommas);
    const plain = document.plainLines();
    const outline = scanWithDirectives?.(document, plain, notesCommas) ?? scan(plain, notesCommas);
    for (const directive of document.unpaired) {
      // In a string or a comment it may be only talked about.
      const [line, column] = document.joined.positionOf(directive.start);
      const isInText =
        outline.isMasked(line, column) ||
        (outline.codeEnd[line] <= column &&
          /\S/.test(plain[line].slice(outline.codeEnd[line], Math.min(column, outline.codeEnd[line] + 200))));
      if (!isInText) outline.tangled.push(line);
    }
    layBlocks(outline, document, plain);
    for (const directive of document.directives) layDirective(outline, document, directive);
    outline.pinned.sort((a, b) => a - b);
    return outline;
  };
  return Object.assign(scanBoth, { comments: scan.comments, readsDirectives: true });
}

/** For a language that is seldom a Jinja or Helm template: only where a line of its code opens with a closing directive. */
export function withAnyDirectives(scan: Scan): Scan {
  if (scan.readsDirectives) return scan;
  const scanBoth = withDirectives(scan);
  const scanEither: Scan = (lines, notesCommas, earlier) => {
    // The outline of a template is not the one that `scan` made.
    const outline = scan(lines, notesCommas, earlier?.lines.some(isClosingLine) ? undefined : earlier);
    const isTemplate = lines.some((text, line) => isClosingLine(text) && outline.inside(line) === Inside.Code);
    return isTemplate ? scanBoth(lines, notesCommas) : outline;
  };
  return Object.assign(scanEither, { comments: scan.comments, readsDirectives: true });
}
