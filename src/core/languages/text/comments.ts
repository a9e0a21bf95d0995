// The comments of a format that Lineup does not list.
import { blockComment, lineComment } from '../../scan/comments';
import type { Token } from '../../scan/scanner';
import type { Comment } from '../../util/comment';
import { escapePattern } from '../../util/patterns';

/**
 * VS Code's own modes, with their extensions and what opens a comment. An extension sees a mode's configuration only
 * if both run on one side of a remote window, and it names just one opener.
 */
const BUILT_IN_MODES: [ids: string, extensions: string, openers: string][] = [
  ['bat', 'bat cmd', '@REM REM rem @rem ::'],
  ['clojure', 'clj cljs cljc edn', ';; ;'],
  ['coffeescript', 'coffee', '#'],
  ['fsharp', 'fs fsi fsx', '//'],
  ['hlsl shaderlab', 'hlsl shader', '//'],
  ['jade', 'pug jade', '//- //'],
  ['julia', 'jl', '#'],
  ['r', 'r', '#'],
  ['raku', 'raku rakumod', '#'],
  ['vb', 'vb vbs bas', "'"],
  ['wat', 'wat', ';;'],
];

/** `told` are those of the language mode, if the editor could read them. */
export function commentsOfMode(languageId: string, extension: string, told: Comment[] = []): Comment[] {
  const mode = BUILT_IN_MODES.find(([ids, extensions]) =>
    languageId === 'plaintext' ? extensions.split(' ').includes(extension) : ids.split(' ').includes(languageId),
  );
  return [...told, ...(mode?.[2].split(' ') ?? []).map((opener) => ({ opener }))];
}

export function tokenOf({ opener, closer }: Comment): Token {
  if (closer) return blockComment(opener, closer);
  // `REM` is a word of its own, and `.. note::` is no comment but a directive.
  const written = escapePattern(opener) + (/\w$/.test(opener) ? '\\b' : opener === '..' ? '(?= )(?!.{0,200}::)' : '');
  // Within a line, a quote opens a string.
  const afterCode = /["\w.]/.test(opener) ? '' : `|(?<=\\s)${written}(?=\\s)`;
  return lineComment(opener, new RegExp(`^\\s*${written}${afterCode}`));
}

/** For a format that the editor does not know either. */
export const USUAL_COMMENTS = [
  lineComment('#', /^\s*#(?!\[)|(?<=\s)#(?=\s)/),
  tokenOf({ opener: '//' }),
  // `--force \` is an option in a continued line.
  lineComment('--', /^\s*--(?!-?\w.*\\$)|(?<=\s)--(?=\s)/),
  lineComment(';', /^\s*;/),
  lineComment('%', /^\s*%/),
];

/** The spaces tell it from a path such as `src/*`. */
export const STARRED_COMMENT: Token = {
  ...blockComment(/(?<!\S)\/\*(?=[\s*]|$)/, '*/'),
  comment: { opener: '/*', closer: '*/' },
};
