import type { RecordReader, Value } from '../../lists/records';

const LONGEST_ITEM = 100_000;
// A comment, `<name attributes>` or `</name>`.
const TAG = /<!--[^]{0,5000}?-->|<(\/?)([\w:.-]+)((?:"[^"]{0,2000}"|'[^']{0,2000}'|[^<>"']){0,2000})>/g;
const ATTRIBUTE = /(?<![\w:.-])([\w:.-]+)=(?:"([^"]*)"|'([^']*)')/g;

function scalar(text: string, start: number): Value {
  const bare = text.trim();
  return { start, end: start + text.length, text: bare, isNumber: /^-?\d+(?:\.\d+)?$/.test(bare) };
}

/** An element's members are its attributes and its child elements. One with text and no children is that text. */
export const readElement: RecordReader = (item) => {
  if (item.length > LONGEST_ITEM) return undefined;
  const root: Value = { start: 0, end: item.length, members: [] };
  const open = [{ name: '', value: root, contentStart: 0 }];
  for (const { 0: tag, 1: slash, 2: name, 3: attributes, index } of item.matchAll(TAG)) {
    const { value: parent, contentStart, name: parentName } = open[open.length - 1];
    if (name && !slash) {
      const members = Array.from(attributes.matchAll(ATTRIBUTE), (found): [string, Value] => [
        found[1],
        scalar(found[2] ?? found[3], index + 1 + name.length + found.index + found[1].length + 2),
      ]);
      const value = { start: index, end: index + tag.length, members };
      parent.members?.push([name, value]);
      if (!attributes.endsWith('/')) open.push({ name, value, contentStart: index + tag.length });
    } else if (name === parentName) {
      const content = item.slice(contentStart, index);
      const isText = content.trim() !== '' && !content.includes('<');
      parent.end = index + tag.length;
      if (isText && (open.length > 2 || parent.members?.length === 0))
        Object.assign(parent, scalar(content, contentStart), { members: undefined });
      open.pop();
    }
  }
  return root.members?.at(0)?.[1];
};
