import { layoutIn } from '../core/options/layout';
import { check } from '../core/options/parts';
import { argumentsSchema, type Arguments } from '../core/steps/recipe';
import { markDuplicates } from '../editor/duplicates/marks';
import type { Result } from '../editor/feedback';
import { perform } from './perform';
import { QUESTIONS } from './questions';
import type { Session } from './session';
import { nameOf, type StepCommand } from './table';
import { scopeOf, workOf } from './work';

/** The layout chosen by hand, less what makes the command what it is. */
export function chosenLayout({ layout }: Session, { defaults = {} }: StepCommand): Arguments {
  return Object.fromEntries(Object.entries(layout).filter(([name]) => !(name in defaults)));
}

async function askMissing(session: Session, command: StepCommand, given: Arguments | undefined): Promise<Arguments> {
  let options = check(argumentsSchema(command.op), given ?? session.answers ?? {}, 'The argument');
  if (!command.onlyShows && !{ ...session.layout, ...options }.output) session.file().checkWritable();
  const open = (command.asks ?? []).filter((name) => {
    const { option, hasDefault } = QUESTIONS[name];
    return options[option] === undefined && !(given && (hasDefault || command.onlyShows));
  });
  for (const [index, name] of open.entries()) {
    const ask = (): Promise<Arguments> => {
      const later = open.slice(index + 1).map((each) => QUESTIONS[each].assumed?.(session));
      const assumed = Object.assign({}, ...later) as Arguments;
      const known = { ...options, ...chosenLayout(session, command) };
      return QUESTIONS[name].ask({
        session,
        name,
        op: command.op,
        onlyShows: command.onlyShows,
        title: nameOf(command),
        known,
        defaults: command.defaults,
        workFor: (answer) => workOf(command, { ...assumed, ...known, ...answer }, given === undefined),
      });
    };
    options = { ...options, ...(await session.withLayoutChoice(layoutIn(options), ask)) };
  }
  return { ...options, ...chosenLayout(session, command) };
}

/** `given` is the command's argument; without one, it is run by hand. */
export async function runStepCommand(
  session: Session,
  command: StepCommand,
  given: Arguments | undefined,
): Promise<Result> {
  const isByHand = given === undefined || session.retry?.wasByHand === true;
  session.scope = scopeOf(command, isByHand);
  const options = await askMissing(session, command, given);
  const title = nameOf(command);
  session.settled = { command, argument: options, wasByHand: isByHand };
  const { done: work, outcome } = await perform(
    session,
    title,
    workOf(command, options, isByHand),
    given === undefined,
  );
  if (outcome.copies) markDuplicates(session.file().document, session.job(work), outcome.copies);
  // A repeat, a recipe and a keybinding pass an argument, so that must name the place and the items.
  const done = { recipe: { ...work.recipe, ...outcome.implied } };

  const { steps, ...layout } = done.recipe;
  const own = Object.entries({ ...steps.at(-1), ...layout }).filter(
    ([name, value]) => name !== 'op' && JSON.stringify(value) !== JSON.stringify(command.defaults?.[name]),
  );
  const [id, argument] = command.isMenuOnly
    ? ['run', { ...done.recipe }]
    : [command.id, command.byExample ? options : Object.fromEntries(own)];
  // As a recipe, Show Duplicates would remove them.
  const recipe = command.onlyShows ? undefined : command.byExample ? outcome.inferred : done.recipe;
  session.record({ title, id, argument, recipe }, outcome);
  session.history.addCommand(command.id);
  return {
    ok: true,
    changed: outcome.edits.length > 0,
    message: [outcome.message, session.remark ?? []].flat().join('; '),
  };
}
