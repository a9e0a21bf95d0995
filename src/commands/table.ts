// The one list of commands. It gives the registrations, the menu and the manifest, so it imports nothing of VS Code.
import type { Need, Situation } from '../core/pointing/situation';
import type { Op } from '../core/steps';
import type { Arguments } from '../core/steps/recipe';
import type { Scope } from '../core/scope/findTarget';

export type QuestionName =
  | 'suffix'
  | 'template'
  | 'sortKey'
  | 'sameKey'
  | 'relevance'
  | 'survivor'
  | 'match'
  | 'otherList'
  | 'comparison'
  | 'count'
  | 'joinSize'
  | 'separator';

export type ActionName =
  | 'run'
  | 'menu'
  | 'repeat'
  | 'saveRecipe'
  | 'saveTemplate'
  | 'copyKeybinding'
  | 'keepInOrder'
  | 'sortMarked'
  | 'sortFile'
  | 'clearDuplicates'
  | 'showLastChange'
  | 'undoFolderSort';

export const SECTIONS = ['Sort', 'Group', 'Duplicates', 'Match', 'Lists', 'Marked', 'Recipes'] as const;

interface Common {
  id: string;
  title: string;
  section: (typeof SECTIONS)[number];
  /** An example, shown in the menu. */
  hint?: string;
  /** The menu puts it first in these. */
  fits?: Situation[];
  /** Without this, the menu shows it only when it is searched for. */
  needs?: Need | 'lastRun' | 'lastChange' | 'marks' | 'folderSort';
  /** What else people call it, for the menu's search. */
  words?: string;
  /** The key after Ctrl+K. */
  key?: string;
  isInContextMenu?: boolean;
  /** Offered by the menu, but not a command of its own. */
  isMenuOnly?: boolean;
}

export interface StepCommand extends Common {
  op: Op;
  defaults?: Arguments;
  asks?: QuestionName[];
  byExample?: boolean;
  /** It marks the duplicates that its step would remove. */
  onlyShows?: boolean;
  /** A step that runs first, by the same key. */
  after?: Op;
  /** What it works on unless lines are selected. Left out, the setting decides. */
  scope?: Scope;
}

export interface ActionCommand extends Common {
  id: ActionName;
}

export type Command = StepCommand | ActionCommand;

// prettier-ignore
export const COMMANDS: Command[] = [
  { id: 'sortList', title: 'Sort List at Cursor', section: 'Sort', op: 'sort', defaults: { by: { name: true } }, scope: 'eachList', hint: 'imports, keys, members', fits: ['list'], key: 'a', isInContextMenu: true },
  { id: 'sort', title: 'Sort Lines', section: 'Sort', op: 'sort', hint: 'a2 before a10', fits: ['lines'], key: 'j', isInContextMenu: true, words: 'alphabetize alphabetical order ascending a-z' },
  { id: 'sortDescending', title: 'Sort Lines Descending', section: 'Sort', op: 'sort', defaults: { descending: true }, words: 'z-a' },
  { id: 'sortBy', title: 'Sort by…', section: 'Sort', op: 'sort', asks: ['sortKey'], hint: 'a column, date, number or pattern', fits: ['lines', 'table'], isInContextMenu: true, words: 'order column' },
  { id: 'sortByExample', title: 'Sort by Selected Part', section: 'Sort', op: 'sort', byExample: true, hint: 'what the cursor is on', fits: ['part', 'table'], isInContextMenu: true },
  { id: 'sortBySuffix', title: 'Sort by Suffix…', section: 'Sort', op: 'sort', asks: ['suffix'], hint: 'the last word, the extension', isInContextMenu: true, words: 'ending extension surname' },
  { id: 'sortByTemplate', title: 'Sort by Template…', section: 'Sort', op: 'sort', asks: ['template'], hint: 'in the order of another list', key: 'h', isInContextMenu: true, words: 'custom order arrange' },
  { id: 'sortFile', title: 'Sort File by Its Template', section: 'Sort', hint: 'package.json, a style sheet, a workflow', needs: 'template' },
  { id: 'sortByRelevance', title: 'Sort by Closest Match…', section: 'Sort', op: 'sort', asks: ['relevance'] },
  { id: 'sortWithinLine', title: 'Sort Items Within Line', section: 'Sort', op: 'sort', defaults: { items: 'inline' }, hint: '[b, a] to [a, b]' },
  { id: 'sortSections', title: 'Sort Sections', section: 'Sort', op: 'sort', defaults: { items: 'sections' }, hint: 'headings or tables, with their content', fits: ['heading'], needs: 'sections' },
  { id: 'sortKeys', title: 'Sort Keys at Every Depth', section: 'Sort', op: 'sort', defaults: { items: 'keys' }, hint: 'arrays keep their order', fits: ['mappings'], needs: 'keys' },
  { id: 'sortSelections', title: 'Sort Selections', section: 'Sort', op: 'sort', defaults: { items: 'selections' }, hint: 'the selected texts trade places', fits: ['texts'], needs: 'texts' },
  { id: 'reverse', title: 'Reverse Lines', section: 'Sort', op: 'reverse', words: 'flip invert tac' },
  { id: 'shuffle', title: 'Shuffle Lines', section: 'Sort', op: 'shuffle', words: 'random randomize mix' },

  { id: 'groupByPrefix', title: 'Group by Prefix', section: 'Group', op: 'group', hint: 'the text before a hyphen', key: 'g', isInContextMenu: true },
  { id: 'groupByKey', title: 'Group by Key…', section: 'Group', op: 'group', asks: ['sameKey'] },
  { id: 'ungroup', title: 'Ungroup', section: 'Group', op: 'ungroup', needs: 'bullets', words: 'flatten' },

  { id: 'dedupe', title: 'Remove Duplicate Lines', section: 'Duplicates', op: 'dedupe', isInContextMenu: true, words: 'duplicates unique uniq distinct dedupe delete' },
  { id: 'dedupeByKey', title: 'Remove Duplicates by Key…', section: 'Duplicates', op: 'dedupe', asks: ['sameKey', 'survivor'], hint: 'one line for each id', isInContextMenu: true, words: 'unique uniq distinct dedupe delete' },
  { id: 'showDuplicates', title: 'Show Duplicates…', section: 'Duplicates', op: 'dedupe', onlyShows: true, asks: ['sameKey'], hint: 'marks them, and changes nothing', isInContextMenu: true, words: 'find highlight' },
  { id: 'clearDuplicates', title: 'Clear Duplicate Marks', section: 'Duplicates', needs: 'marks' },
  { id: 'sortUnique', title: 'Sort Lines and Remove Duplicates', section: 'Duplicates', op: 'sort', after: 'dedupe', hint: 'as sort -u', words: 'unique uniq distinct' },
  { id: 'count', title: 'Count Duplicates', section: 'Duplicates', op: 'count', hint: 'as uniq -c', words: 'frequency tally' },
  { id: 'countByKey', title: 'Count by Key…', section: 'Duplicates', op: 'count', defaults: { show: 'key' }, asks: ['sameKey'], hint: 'each host, tag or log message' },
  { id: 'numberDuplicates', title: 'Number Duplicates', section: 'Duplicates', op: 'numberDuplicates', hint: 'a, a_1, a_2', isMenuOnly: true },

  { id: 'moveMatchingFirst', title: 'Move Matching Lines First…', section: 'Match', op: 'move', defaults: { to: 'first' }, asks: ['match'], hint: 'the others keep their order', isInContextMenu: true, words: 'top' },
  { id: 'moveMatchingLast', title: 'Move Matching Lines Last…', section: 'Match', op: 'move', defaults: { to: 'last' }, asks: ['match'], words: 'bottom' },
  { id: 'keepMatching', title: 'Keep Matching Lines…', section: 'Match', op: 'filter', asks: ['match'], isInContextMenu: true, words: 'filter grep only' },
  { id: 'removeMatching', title: 'Remove Matching Lines…', section: 'Match', op: 'filter', defaults: { remove: true }, asks: ['match'], words: 'filter grep delete exclude' },

  { id: 'compare', title: 'Compare with Another List…', section: 'Lists', op: 'compare', asks: ['otherList', 'comparison'], hint: 'the clipboard or an open file', words: 'diff intersect missing' },
  { id: 'combine', title: 'Combine with Another List…', section: 'Lists', op: 'combine', asks: ['otherList', 'separator'], hint: 'every pair', isMenuOnly: true },
  { id: 'removeBlankLines', title: 'Remove Blank Lines', section: 'Lists', op: 'removeBlankLines', defaults: { items: 'lines' }, isMenuOnly: true, needs: 'blankLines', words: 'delete empty' },
  { id: 'take', title: 'Take First or Last Lines…', section: 'Lists', op: 'take', asks: ['count'], isMenuOnly: true, words: 'head tail' },
  { id: 'join', title: 'Join Every Few Lines…', section: 'Lists', op: 'join', asks: ['joinSize', 'separator'], isMenuOnly: true },
  { id: 'mergeBlocks', title: 'Merge Blocks', section: 'Lists', op: 'mergeBlocks', defaults: { items: 'blocks' }, hint: 'neighbours with the same first line', isMenuOnly: true, needs: 'indentation' },

  { id: 'keepInOrder', title: 'Keep in Order…', section: 'Marked', hint: 'mark a list, and be warned when it is out of order', isInContextMenu: true },
  { id: 'sortMarked', title: 'Sort Marked Regions', section: 'Marked', fits: ['marked'], needs: 'markers' },

  { id: 'menu', title: 'Show Menu', section: 'Recipes', key: 'l', isInContextMenu: true },
  { id: 'repeat', title: 'Repeat Last', section: 'Recipes', isInContextMenu: true, needs: 'lastRun', words: 'again' },
  { id: 'showLastChange', title: 'Show Last Change', section: 'Recipes', hint: 'before and after, side by side', needs: 'lastChange' },
  { id: 'undoFolderSort', title: 'Undo the Last Sort of Files', section: 'Recipes', hint: 'from the Explorer', isMenuOnly: true, needs: 'folderSort', words: 'folder' },
  { id: 'run', title: 'Run Recipe…', section: 'Recipes' },
  { id: 'saveRecipe', title: 'Save Last as Recipe…', section: 'Recipes', needs: 'lastRun' },
  { id: 'saveTemplate', title: 'Save Selection as Template…', section: 'Recipes' },
  { id: 'copyKeybinding', title: 'Copy Keybinding for Last', section: 'Recipes', needs: 'lastRun', words: 'shortcut' },
];

/** The five jobs, which the menu shows before all other commands. */
export const MAIN_JOBS = ['sortBySuffix', 'sortByTemplate', 'groupByPrefix', 'dedupeByKey', 'moveMatchingFirst'];

/** The title as a name for what was done. */
export function nameOf({ title }: Command): string {
  return title.replace('…', '');
}

export function commandNamed(name: string): Command {
  return COMMANDS.find(({ id }) => id === name) as Command;
}
