import { createScanner, findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';
import { indentOf } from './lines';

// Adds to one value of a JSON text with comments. The library's own edits would format the neighbouring entry anew.

const LONGEST_LINE = 80;

function indentAt(text: string, offset: number): string {
  return indentOf(text.slice(text.lastIndexOf('\n', offset) + 1, offset + 1));
}

function eolOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

function stepOf(text: string): string {
  return /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
}

/** As the value would stand in this text. A short one takes one line. */
function written(value: unknown, indent: string, text: string): string {
  const inOneLine = JSON.stringify(value, undefined, 1)
    .replace(/(?<=\[)\n *|\n *(?=\])/g, '')
    .replace(/\n */g, ' ');
  if (inOneLine.length <= LONGEST_LINE) return inOneLine;
  return JSON.stringify(value, undefined, stepOf(text)).replaceAll('\n', eolOf(text) + indent);
}

/** The text with a last member in an object or array. It gets a line of its own if the closing bracket has one. */
function withMember(text: string, holder: Node, lead: string, value: unknown): string {
  const [last, closer] = [holder.children?.at(-1), holder.offset + holder.length - 1];
  const end = last ? last.offset + last.length : holder.offset + 1;
  const rest = text.slice(end, closer);
  const scanner = createScanner(rest, true);
  scanner.scan();
  const hasComma = rest[scanner.getTokenOffset()] === ',';
  const hasOwnLine = last && text.slice(holder.offset, last.offset).includes('\n');
  const indent = hasOwnLine ? indentAt(text, last.offset) : indentAt(text, holder.offset) + stepOf(text);
  const at = end + rest.trimEnd().length;
  const gap = text.slice(at, closer).includes('\n') ? eolOf(text) + indent : last ? ' ' : '';
  const member = gap + lead + written(value, indent, text) + (hasComma ? ',' : '');
  return text.slice(0, end) + (last && !hasComma ? ',' : '') + text.slice(end, at) + member + text.slice(at);
}

/** The text with `value` under `name` in the object at `path`, or without a name at the end of the array there. Nothing if there is none. */
export function withValueIn(
  text: string,
  path: string[],
  name: string | undefined,
  value: unknown,
): string | undefined {
  const root = parseTree(text, undefined, { allowTrailingComma: true });
  const holder = root && findNodeAtLocation(root, path);
  if (holder?.type !== (name === undefined ? 'array' : 'object')) return undefined;
  if (name === undefined) return withMember(text, holder, '', value);
  const old = findNodeAtLocation(holder, [name]);
  if (!old) return withMember(text, holder, `${JSON.stringify(name)}: `, value);
  return (
    text.slice(0, old.offset) + written(value, indentAt(text, old.offset), text) + text.slice(old.offset + old.length)
  );
}
