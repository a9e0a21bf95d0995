import type { Arguments } from '../core/steps/recipe';
import { situationsIn } from '../core/pointing/situation';
import { Refusal } from '../core/util/refusal';
import { filterRows, type Row } from '../editor/picker';
import { recipeId, recipeRows, workOfRun } from './recipes';
import type { Session } from './session';
import { chosenLayout } from './stepCommand';
import { commandNamed, COMMANDS, type Command } from './table';
import { type Work, workOf } from './work';

export interface Choice {
  command: Command;
  /** Names a recipe. */
  argument?: Arguments;
}

const NEED_LAST_RUN = ['repeat', 'saveRecipe', 'copyKeybinding'];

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

export function chooseFromMenu(session: Session): Promise<Choice> {
  const { last, commands: recentIds } = session.history;
  const offered = COMMANDS.filter(({ id }) => id !== 'menu' && id !== 'run' && (last || !NEED_LAST_RUN.includes(id)));
  const all = new Map<string, Row<Choice>>([
    ...recipeChoices(session),
    ...offered.map((command): [string, Row<Choice>] => {
      const description = NEED_LAST_RUN.includes(command.id) ? last?.title : command.hint;
      return [command.id, { label: command.title, description, section: command.section, value: { command } }];
    }),
  ]);
  const fitting = situationsIn(session.file().excerpt(), session.plainSettings())
    .flatMap((situation) => offered.filter(({ fits }) => fits?.includes(situation)))
    .map(({ id }) => id);
  const sectionOf = (id: string, own?: string): string | undefined =>
    fitting.includes(id) ? 'Here' : recentIds.includes(id) ? 'Recent' : own;
  const ordered = [...new Set([...fitting, ...recentIds, ...all.keys()])].flatMap((id) => {
    const row = all.get(id);
    return row ? [{ ...row, section: sectionOf(id, row.section) }] : [];
  });
  const rows = ordered.map((row, at) =>
    row.section === ordered[at - 1]?.section ? { ...row, section: undefined } : row,
  );

  const workFor = ({ command, argument }: Choice): Work | undefined => {
    if (argument) return workOfRun(session, { ...argument, ...session.layout });
    return 'op' in command && !command.asks ? workOf(command, chosenLayout(session, command), true) : undefined;
  };
  return session.pick({
    title: 'Lineup',
    // Each command has a place of its own.
    extras: 'layout',
    placeholder: 'What should be done with these lines?',
    rows: (typed) => filterRows(rows, typed),
    workFor,
  });
}
