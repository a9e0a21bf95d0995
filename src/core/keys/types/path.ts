import { naturalCollation } from '../order/collation';
import type { Texts, ValueType } from './valueType';

function partsOf(text: string): string[] {
  return text
    .replace(/^(["'`])(.*)\1[,;]?$/, '$2')
    .replace(/^\.[/\\]/, '')
    .split(/[/\\]/);
}

/** Texts that put folders before files at each level. A path is a folder if it ends in a slash, or another lies in it. */
function sortable(texts: Texts): Texts {
  const paths = texts.map((text) => (text === undefined ? undefined : partsOf(text)));
  const folders = new Set(paths.map((parts) => parts?.slice(0, -1).join('/')));
  return paths.map((parts) => {
    const fileAt = parts?.at(-1) === '' || folders.has(parts?.join('/')) ? -1 : (parts?.length ?? 0) - 1;
    return parts?.map((part, at) => (at === fileAt ? 'b' : 'a') + part).join('\t');
  });
}

export const path: ValueType = {
  ranker:
    (_, { locale }) =>
    (texts) =>
      naturalCollation(locale).rank(sortable(texts)),
};
