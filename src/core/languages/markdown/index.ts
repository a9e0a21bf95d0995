import type { Language } from '../../items/language';
import { MARKER } from './classify';
import { markdownReader } from './reader';

export const MARKDOWN: Language = {
  name: 'Markdown',
  extensions: 'md markdown mdx',
  ids: 'markdown mdx',
  reader: markdownReader,
  lineContent: (text) => ({ start: MARKER.exec(text)?.[0].length ?? 0, end: text.length, isCode: false }),
};
