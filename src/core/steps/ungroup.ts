import type { Entry, List } from '../items/list';
import type { StepOptions } from '../options/steps';
import { indentOf, indentWidth, shift } from '../text/lines';
import { counted } from '../text/wording';
import type { StepFactory } from './step';

const BULLET = /^\s*(?:[-*+]|\d{1,9}[.)])(?:\s|$)/;
const MEMBER = /^\s*-(?: |$)/;

/** The indentation of the members under this line, if it is a group's title. */
function memberIndent(list: List, index: number): number | undefined {
  const [title, next] = [list.texts[index], list.texts.at(index + 1)];
  if (next === undefined || !MEMBER.test(next) || list.isApart(index + 1)) return undefined;
  // A Markdown heading, or a YAML key
  if (/^\s*#{1,6}\s/.test(title) || title.trimEnd().endsWith(':')) return undefined;
  const depth = indentWidth(next) - indentWidth(title);
  return (BULLET.test(title) ? depth > 1 : depth === 0) ? indentWidth(next) : undefined;
}

export const ungroup: StepFactory<StepOptions<'ungroup'>> = ({ separator = ' - ' }) => {
  let groups = 0;

  function apply(list: List): Entry[] {
    const { texts } = list;
    const entries: Entry[] = [];
    let gap: 'drop' | undefined;
    for (let index = 0; index < texts.length;) {
      const indent = memberIndent(list, index);
      if (indent === undefined) {
        entries.push(gap ? { from: [index], gap } : index);
        [index, gap] = [index + 1, undefined];
        continue;
      }
      const title = texts[index].trimEnd();
      const [from, lines] = [[index++], [] as string[]];
      for (; index < texts.length && !list.isApart(index); from.push(index++)) {
        const depth = indentWidth(texts[index]) - indent;
        if (depth < 0 || (depth === 0 && !MEMBER.test(texts[index]))) break;
        const member = texts[index].replace(MEMBER, '');
        lines.push(
          depth > 0
            ? shift(texts[index], indentOf(title).length - indent - (BULLET.test(title) ? 0 : 2))
            : title + (member ? separator + member : separator.trimEnd()),
        );
      }
      // A Markdown list nests without blank lines, so those around it are the author's.
      gap = BULLET.test(title) ? undefined : 'drop';
      entries.push({ from, text: lines.join('\n'), gap });
      groups++;
    }
    return entries;
  }

  return {
    view: 'lines',
    apply,
    message: () => (groups > 0 ? `Ungrouped ${counted(groups, 'group')}` : 'No groups found'),
  };
};
