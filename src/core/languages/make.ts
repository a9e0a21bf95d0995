import { Code } from '../lists/blocks/code';
import { allCaptured, captured, definitionsComeFirst } from '../lists/blocks/definitions';
import type { Continuation } from '../lists/blocks/grammar';
import { stays } from '../lists/blocks/holds';
import { blockLanguage } from '../lists/blocks/language';
import { form } from '../lists/cursor/form';
import { elements } from '../lists/cursor/forms';
import { nameAt } from '../lists/names';
import { lineComment } from '../scan/comments';
import { Inside } from '../scan/outline';
import { scanFor, Scanner, type Token } from '../scan/scanner';
import { opaque } from '../scan/strings';
import { opensCommand } from './shared/commands';
import { DECLARATIONS } from './shared/declarations';

// `export CC := gcc`, `define NAME`
const VARIABLE = /^(?:(?:export|override)\s+)*(?:define\s+([\w.-]+)|([\w.-]+)\s*[:+?!]{0,3}=)/;

function isRecipe(code: Code, line: number): boolean {
  return code.lines[line]?.[0] === '\t' && !code.isContinued(line);
}

function readDefinition(scanner: Scanner): number {
  if (/^\s*endef\b/.test(scanner.text)) scanner.outline.closeTop();
  return scanner.pass(0, scanner.text.length);
}

/** What `define` holds is text. */
const DEFINITION: Token = {
  pattern: /^ *(?:(?:export|override) +)*define\s.*/,
  read(scanner, start, end): number {
    scanner.outline.open('definition', 'endef', Inside.String).read = readDefinition;
    return scanner.pass(start, end);
  },
};

const CONDITIONAL: Token = {
  pattern: /^ *(?:ifn?eq|ifn?def|endif)\b/,
  read(scanner, start, end): number {
    if (scanner.text.endsWith('endif', end)) scanner.outline.close('endif');
    else scanner.outline.open('if', 'endif');
    return scanner.pass(start, end);
  },
};

/** Only lines that open with a tab are a rule's recipe, and a conditional may stand among them. */
const whileRecipe: Continuation = ({ code, start, next }) => {
  const isRule = !isRecipe(code, start) && !VARIABLE.test(code.head(start)) && code.head(start).includes(':');
  return isRule && (isRecipe(code, next) || (code.bracket(next + 1) === 'if' && isRecipe(code, code.next[next])));
};

/** A variable that is expanded late needs nothing yet. A recipe is expanded when all has been read. */
function usedNames(text: string): string[] {
  const isLate = /^\s*(?:(?:export|override)\s+)*(?:define\s|[\w.-]+\s*\??=)/.test(text);
  return isLate ? [] : allCaptured(/\$[({](?:call )?([\w.-]+)/g, text.replace(/(?<!\\)\n\t[^]*/, ''));
}

function firstTarget(lines: string[]): string | undefined {
  if (lines.some((line) => line.startsWith('.DEFAULT_GOAL'))) return undefined;
  const rule = lines.find(
    (line, at) => /^[^\s.#=:%][^=:#%]{0,200}:(?![:]?=)/.test(line) && !lines[at - 1]?.endsWith('\\'),
  );
  return rule?.split(/[\s:]/, 1)[0];
}

export const MAKE = blockLanguage({
  name: 'Makefile',
  hasBareWords: true,
  extensions: 'mk mak make',
  ids: 'makefile',
  names: [nameAt(VARIABLE), nameAt(/^([^\s:=][^:=\n]*):/, true)],
  fileNames: 'Makefile Makefile.* GNUmakefile GNUmakefile.*',
  scan: scanFor(
    DEFINITION,
    // In a recipe, only the shell knows what a comment is.
    opaque(/^\t\s*[^\s#].*|\\#/),
    lineComment('#'),
    CONDITIONAL,
  ),
  continuationMark: '\\',
  decorator: {
    opens: /^\.PHONY:/,
    whole: /^\.PHONY:\s*\S+$/,
    where: (code, line) => code.lines[code.next[line]]?.startsWith(`${code.head(line).slice(7).trim()}:`),
  },
  closer: /^else\b/,
  opensCommand,
  hasWordLists: () => true,
  continuations: [whileRecipe],
  declarations: DECLARATIONS,
  // The words of a variable, and a rule's prerequisites.
  forms: [form({ separator: '\\', lead: /^[^\s:=]+\s*(?:[:+?]*=|:)/, every: /^[^\s-]\S*$/ }, elements)],
  holds: [
    stays(/^-?s?include\s/),
    definitionsComeFirst({
      defines: (text) => captured(VARIABLE, text),
      uses: usedNames,
      adds: /^[^=]{1,200}\+=/,
      where: (code, slots) => !code.isContinued(slots[0].start) && !isRecipe(code, slots[0].start),
    }),
  ],
  check(before, after, note): void {
    const goal = firstTarget(after);
    if (goal !== undefined && goal !== firstTarget(before)) note(`the default goal is now "${goal}"`);
  },
});
