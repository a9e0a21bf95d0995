import type { Language } from '../../lists/language';
import { nameAt } from '../../lists/names';
import { MARKER } from './classify';
import { markdownReader } from './reader';
import { markdownSections } from './sections';
import { anyPattern } from '../../util/patterns';
import { fencesIn } from './fences';

// `[label](address)`, `![label][id]`
const LINK = /!?\[([^[\]\n]{0,500})\](?:\((?:[^()\n]|\([^()\n]{0,200}\)){0,1000}\)|\[[^[\]\n]{0,200}\])/;
// `**bold**`, `~~gone~~`
const EMPHASIS = /(?<![\w*~])(?<mark>\*{1,3}|_{1,3}|~~)(?=[^\s*_])([^\n]{1,500}?)(?<=\S)\k<mark>(?!\w)/;
const MARKED = anyPattern(/`([^`\n]+)`/g, LINK, EMPHASIS);

function withoutMarks(text: string): string {
  if (!/[`[*_~]/.test(text)) return text;
  return text.replace(
    MARKED,
    (_, code?: string, label?: string, __?: string, styled?: string) => code ?? withoutMarks(label ?? styled ?? ''),
  );
}

/** `languageNamed` gives the language of a code fence. */
export function markdown(languageNamed: (name: string) => Language | undefined): Language[] {
  const plain: Language = {
    name: 'Markdown',
    extensions: 'md markdown',
    ids: 'markdown',
    reader: markdownReader,
    guestsIn: (document) => fencesIn(document, languageNamed),
    // The second is for front matter.
    comments: () => [{ opener: '<!--', closer: '-->' }, { opener: '#' }],
    sectionReader: markdownSections,
    // The label of a link, code or bold text that opens the item. `[x]` is a task's box.
    names: [nameAt(/^!?\[(?![ xX]\] )([^\]\n]+)\]|^`([^`\n]+)`|^\*\*([^*\n]+)\*\*/)],
    withoutMarks,
    contentStart: (text) => MARKER.exec(text)?.[0].length ?? 0,
  };
  return [
    plain,
    {
      ...plain,
      name: 'MDX',
      extensions: 'mdx',
      ids: 'mdx',
      comments: () => [{ opener: '{/*', closer: '*/}' }, { opener: '#' }],
    },
  ];
}
