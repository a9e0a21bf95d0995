import type { Arguments } from '../core/steps/recipe';
import { needsMetIn, situationsIn } from '../core/pointing/situation';
import { Refusal, unlessRefused } from '../core/util/refusal';
import { filterRows, type Row } from '../editor/picker';
import { recipeId, recipeRows, workOfRun } from './recipes';
import type { Session } from './session';
import { chosenLayout } from './stepCommand';
import { commandNamed, COMMANDS, MAIN_JOBS, type Command } from './table';
import { type Work, workOf } from './work';
import { hasPlace } from '../core/keys/key';
import { placeOf } from '../editor/document/activeFile';
import type { Candidate } from '../core/pointing/probe';
import { withKeysByName } from '../core/pointing/rareKeys';
import { suggestKeys } from '../core/pointing/suggest';
import { fileTemplatesIn } from '../core/pointing/templates';
import { readKeys } from '../core/pointing/typed';
import { lazy } from '../core/util/lazy';
import { hasDuplicateMarks } from '../editor/duplicates/marks';
import { canShowLastChange } from '../editor/feedback/lastChange';
import { canUndoFolderSort } from '../editor/folder';

export interface Choice {
  command: Command;
  /** Names a recipe. */
  argument?: Arguments;
  /** Stand in for the command's questions. */
  answers?: Arguments;
}

function recipeChoices(session: Session): [string, Row<Choice>][] {
  const command = commandNamed('run');
  try {
    return recipeRows(session).map((row) => [
      recipeId(row.value),
      { ...row, section: 'Your recipes', value: { command, argument: { recipe: row.value } } },
    ]);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return [['', { label: error.message, icon: 'error', section: 'Your recipes' }]];
  }
}

function applicability(session: Session): (command: Command) => boolean {
  const file = session.file();
  const [excerpt, path] = [file.excerpt(), placeOf(file.document.uri).path];
  // A faulty template is for the command itself to report.
  const hasTemplate = (): boolean =>
    unlessRefused(
      () => fileTemplatesIn(excerpt, path ?? excerpt.fileName, session.settings().templates).fitting.length > 0,
    ) ?? true;
  const isMet = needsMetIn(excerpt, hasTemplate);
  return ({ needs }) => {
    if (needs === 'lastRun') return session.history.last !== undefined;
    if (needs === 'folderSort') return canUndoFolderSort();
    if (needs === 'lastChange') return canShowLastChange();
    return needs === 'marks' ? hasDuplicateMarks() : !needs || isMet(needs);
  };
}

/** A sort by each key that the typed words name, such as `length` or a column. */
function keyRows(candidates: () => Candidate[], typed: string): Row<Choice>[] {
  const name = typed.replace(/^\s*(?:sort(?: by)?|by)\b/i, '').trim();
  return (name.length < 3 ? [] : readKeys(name, candidates(), true)).map(({ name, key, more = [], layout }) => ({
    label: `Sort by ${name.replace(/^\p{Lu}(?=\p{Ll})/u, (first) => (hasPlace(key) ? first : first.toLowerCase()))}`,
    value: { command: commandNamed('sortBy'), answers: { by: more.length > 0 ? [key, ...more] : key, ...layout } },
  }));
}

export function chooseFromMenu(session: Session): Promise<Choice> {
  const { last, commands: recentIds } = session.history;
  const offered = COMMANDS.filter(({ id }) => id !== 'menu' && id !== 'run');
  const all = new Map<string, Row<Choice>>([
    ...recipeChoices(session),
    ...offered.map((command): [string, Row<Choice>] => {
      const { id, title, hint, needs, section, words } = command;
      return [
        id,
        { label: title, description: needs === 'lastRun' ? last?.title : hint, section, words, value: { command } },
      ];
    }),
  ]);
  const fitting = situationsIn(session.file().excerpt(), session.plainSettings())
    .flatMap((situation) => offered.filter(({ fits }) => fits?.includes(situation)))
    .map(({ id }) => id);
  const leading = Object.entries({ Here: fitting, 'Main jobs': MAIN_JOBS, Recent: recentIds });
  const rowsOf = (ids: string[]): Row<Choice>[] =>
    [...new Set([...ids, ...all.keys()])].flatMap((id) => {
      const row = all.get(id);
      return row ? [{ ...row, section: leading.find(([, own]) => own.includes(id))?.[0] ?? row.section }] : [];
    });
  const applies = applicability(session);
  const shown = rowsOf(leading.flatMap(([, ids]) => ids))
    .filter(({ value }) => !value || applies(value.command))
    .map((row, at, rows) => (row.section === rows[at - 1]?.section ? { ...row, section: undefined } : row));
  const searched = rowsOf([...fitting, ...recentIds]);
  const candidates = lazy(() => {
    const { probe, rawLines } = session.overview();
    return withKeysByName(suggestKeys(probe, 'order', rawLines), true);
  });

  const workFor = ({ command, argument, answers }: Choice): Work | undefined => {
    if (argument) return workOfRun(session, { ...argument, ...session.layout });
    return 'op' in command && (answers ?? !command.asks)
      ? workOf(command, { ...answers, ...chosenLayout(session, command) }, true)
      : undefined;
  };
  return session.pick({
    title: 'Lineup',
    // Each command has a place of its own.
    extras: 'layout',
    placeholder: 'What should be done with these lines?',
    rows(typed): Row<Choice>[] {
      if (!typed.trim()) return shown;
      const [named, hinted] = [false, true].map((readsHints) => filterRows(searched, typed, readsHints));
      return [...named, ...keyRows(candidates, typed), ...hinted.slice(named.length)];
    },
    workFor,
  });
}
