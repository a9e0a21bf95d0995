// Globs as VS Code's settings have them: `*`, `?`, `**`, `[a-z]`, `[!_]` and `{a,b}`. Parentheses are themselves.
// They run on RE2, in linear time. A backtracking engine takes seconds for `*a*a*a*a*a*a*a*a*b`.
import { RE2JS, RE2JSException } from 're2js';
import { cached, lazy } from './lazy';

// An escaped character, a set in brackets, a run of stars with its slash, or any one character.
const PIECE = /\\[^]|\[[!^]?[^][^\]]{0,200}\]|\*\*+\/?|[^]/gu;

function literalPattern(text: string): string {
  return text.replace(/[^\w\u{80}-\u{10ffff}]/gu, (sign) => `\\x{${sign.charCodeAt(0).toString(16)}}`);
}

/** The pattern for `[a-z]` or `[!_]`. Neither fits a slash. */
function setPattern(piece: string): string {
  const isNegated = /^\[[!^]./s.test(piece.slice(0, -1));
  const members = piece.slice(isNegated ? 2 : 1, -1).replaceAll('/', '');
  return `[${isNegated ? '^/' : ''}${members.split('-').map(literalPattern).join('-')}]`;
}

/** The indices of the braces that have a partner, and of the commas within them. Any others are plain characters. */
function findChoiceMarks(pieces: string[]): Set<number> {
  const marks = new Set<number>();
  const open: number[][] = [];
  pieces.forEach((piece, at) => {
    if (piece === '{') open.push([at]);
    else if (piece === ',') open.at(-1)?.push(at);
    else if (piece === '}' && open.length > 0) for (const mark of [...(open.pop() ?? []), at]) marks.add(mark);
  });
  return marks;
}

function globPattern(pieces: string[]): string {
  const marks = findChoiceMarks(pieces);
  const isEdge = (at: number): boolean => !(at in pieces) || marks.has(at);
  const patterns = pieces.map((piece, at) => {
    if (marks.has(at)) return { '{': '(?:', ',': '|', '}': ')' }[piece];
    if (piece === '?') return '[^/]';
    if (piece[0] === '[' && piece.length > 1) return setPattern(piece);
    if (piece[0] !== '*') return literalPattern(piece.replace(/^\\(?=[^])/, ''));
    // `**` crosses folders only as a whole step of the path. In `a**b` it is `*`.
    const opensStep = piece.startsWith('**') && (isEdge(at - 1) || pieces[at - 1].endsWith('/'));
    if (piece.endsWith('/')) return opensStep ? '(?:.*/)?' : '[^/]*/';
    return opensStep && isEdge(at + 1) ? '.*' : '[^/]*';
  });
  return patterns.join('');
}

const matcherOf = cached((glob): ((path: string) => boolean) => {
  const pieces = glob.match(PIECE) ?? [];
  // Most paths fail on the glob's last letters, which spares loading and running the engine.
  const ending = pieces.slice(pieces.findLastIndex((piece) => !/^[\w.-]$/.test(piece)) + 1).join('');
  const compiled = lazy(() => {
    try {
      return RE2JS.compile(globPattern(pieces), RE2JS.DOTALL);
    } catch (error) {
      // As in VS Code, a faulty glob such as `[z-a]` fits nothing.
      if (error instanceof RE2JSException) return undefined;
      throw error;
    }
  });
  return (path) => path.endsWith(ending) && (compiled()?.matches(path) ?? false);
});

/** Whether the glob fits the whole path. A `./` or `/` that opens either does not count, nor a slash that ends the glob. */
export function fitsGlob(glob: string, path: string): boolean {
  return matcherOf(glob.replace(/^\.?\/|\/$/g, ''))(path.replace(/^\/+/, ''));
}

/** Whether the glob fits the path, or one of the folders that it leads through. */
export function fitsGlobOrFolder(glob: string, path: string): boolean {
  return fitsGlob(glob, path) || fitsGlob(`${glob.replace(/\/$/, '')}/**`, path);
}
