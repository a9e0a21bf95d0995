import type { ScannedText } from '../../scan/scannedText';
import { indicesUpTo } from '../../util/collections';
import { holdsMarker } from '../../util/conflicts';
import { BULLET } from '../../util/bullets';
import { indentWidth, isBlank } from '../../util/lines';
import { oneOf, regex } from '../../util/patterns';

export enum Kind {
  Blank,
  Prose,
  /** A heading, a rule, the fence of front matter, or the first line of an HTML block. */
  Divider,
  FrontMatter,
  ListItem,
  /** The first line of a code fence, or of HTML whose lines are not Markdown. */
  Fence,
  Comment,
  /** A later line of a fence or a comment. */
  Verbatim,
  TableHead,
  TableRow,
}

export const MARKER = /^([ \t]*)(?:([-*+])|(\d{1,9})([.)]))([ \t]+|$)/;
// Three backticks or tildes, or `$$`, maybe after a bullet.
const FENCE = regex`^\s*(?:${BULLET}\s+)?(${/`{3,}(?=[^`]*$)/}|~{3,}|\$\$\s*$)`;
// Most lines of a long list are such, and can be nothing else.
const PLAIN_ITEM = /^ *[-*+] [^\s`~$*_-]/;
const HEADING = /^ {0,3}#{1,6}(?:\s|$)/;
// `{% if a %}`, `{{< note >}}` or `{{ end }}`, on a page that a site generator reads, and the comment of MDX.
const TAG = /\{%.*%\}|<%[^=].*%>|\{\/\*.*\*\/\}/;
const DIRECTIVE = regex`^\s*(?:${TAG}|\{\{(?:[-<%]| ?${oneOf('if else end range with')}\b).*\}\})\s*$`;
export const UNDERLINE = /^ {0,3}(?:=+|-{2,})\s*$/;
const HTML_BLOCK = regex`^ {0,3}</?${oneOf('div p table details summary center picture h[1-6] ul ol dl hr br img blockquote')}${/[\s/>]/i}`;
const INLINE_HTML = /^\s*<(?:br|img)\b/i;
const RAW_HTML = /^\s*<(pre|script|style)\b/i;
// Comments that tools look for mark a place.
export const MARKING_COMMENT = /\b(?:toc|start|begin|end|prettier|markdownlint)\b/i;

export function opensFence(text: string): boolean {
  return FENCE.test(text);
}

/** Whether a line that opens with a tag goes on from the one above, as a `<br>` under a sentence does. */
function continuesText(text: string, above: Kind): boolean {
  return above === Kind.ListItem || (above === Kind.Prose && INLINE_HTML.test(text));
}

export function isRule(text: string): boolean {
  return /^ {0,3}[-*_]/.test(text) && text.length < 400 && /^(?:-{3,}|\*{3,}|_{3,})$/.test(text.replace(/\s/g, ''));
}

function isTableRule(text: string | undefined): boolean {
  return text !== undefined && text.includes('|') && text.includes('-') && !/[^\s|:-]/.test(text);
}

export interface Classified {
  kinds: Kind[];
  /** For each line of a fence, a comment or a table: its first line, and the line after its last. */
  starts: Int32Array;
  ends: Int32Array;
}

export function classify({ lines, conflicts }: ScannedText): Classified {
  const kinds = new Array<Kind>(lines.length).fill(Kind.Blank);
  const starts = indicesUpTo(lines.length);
  const ends = indicesUpTo(lines.length + 1).subarray(1);
  const find = (from: number, isWanted: (text: string) => boolean): number => {
    let line = from;
    while (line < lines.length && !isWanted(lines[line])) line++;
    return line;
  };
  const mark = (start: number, afterLast: number, first: Kind, rest: Kind): number => {
    const end = Math.min(afterLast, lines.length);
    kinds.fill(rest, start, end)[start] = first;
    starts.fill(start, start, end);
    ends.fill(end, start, end);
    return end;
  };

  let line = 0;
  const opening = /^(?:---|\+\+\+)\s*$/.exec(lines[0])?.[0].trim();
  const closing = opening ? find(1, (text) => text.trimEnd() === opening || text.trimEnd() === '...') : lines.length;
  if (closing < lines.length) {
    line = mark(0, closing + 1, Kind.Divider, Kind.FrontMatter);
    kinds[closing] = Kind.Divider;
  }

  while (line < lines.length) {
    const text = lines[line];
    if (PLAIN_ITEM.test(text)) {
      kinds[line++] = Kind.ListItem;
      continue;
    }
    const fence = FENCE.exec(text)?.[1].trim();
    const tag = RAW_HTML.exec(text)?.[1];
    if (fence) {
      const deepest = text.indexOf(fence) + (text[0] === '\t' ? indentWidth(text) : 0) + 3;
      const closes = (other: string): boolean =>
        other.trimStart().startsWith(fence) &&
        other.replaceAll(fence[0], '').trim() === '' &&
        indentWidth(other) <= deepest;
      const close = find(line + 1, closes);
      // A fence that never closes would swallow whatever came after it.
      const kind = close === lines.length ? Kind.Divider : MARKER.test(text) ? Kind.ListItem : Kind.Fence;
      line = mark(line, close + 1, kind, Kind.Verbatim);
    } else if (tag) {
      line = mark(line, find(line, (other) => other.includes(`</${tag}>`)) + 1, Kind.Fence, Kind.Verbatim);
    } else if (/^\s*<!--/.test(text)) {
      line = mark(line, find(line, (other) => other.includes('-->')) + 1, Kind.Comment, Kind.Verbatim);
    } else if (HTML_BLOCK.test(text) && !continuesText(text, kinds[line - 1])) {
      const ends = (other: string): boolean =>
        isBlank(other) || MARKER.test(other) || FENCE.test(other) || other.startsWith('|');
      line = mark(line, find(line + 1, ends), Kind.Divider, Kind.Verbatim);
    } else if (HEADING.test(text) || DIRECTIVE.test(text) || holdsMarker(conflicts, line)) {
      kinds[line++] = Kind.Divider;
    } else if (text.includes('|') && isTableRule(lines[line + 1]) && !MARKER.test(text)) {
      const end = find(line + 2, (other) => !other.includes('|') || HEADING.test(other));
      mark(line, end, Kind.TableHead, Kind.TableRow);
      kinds[line + 1] = Kind.TableHead;
      line = end;
    } else if (kinds[line - 1] === Kind.Prose && UNDERLINE.test(text)) {
      kinds[line - 1] = kinds[line++] = Kind.Divider;
    } else {
      kinds[line++] = isBlank(text)
        ? Kind.Blank
        : isRule(text)
          ? Kind.Divider
          : MARKER.test(text)
            ? Kind.ListItem
            : Kind.Prose;
    }
  }
  return { kinds, starts, ends };
}
