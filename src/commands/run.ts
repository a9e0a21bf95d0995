// The one function that runs any command.
import { check, options } from '../core/options/parts';
import type { Arguments } from '../core/steps/recipe';
import { isRecord } from '../core/support/record';
import { Refusal } from '../core/support/refusal';
import { clip } from '../core/text/wording';
import { announce, CANCELLED, chosenFiles, clearStatus, isFromMenu, type Offer, type Result } from '../editor/feedback';
import { sortFiles } from '../editor/folder';
import type { History } from '../editor/history';
import { ActiveFile } from '../editor/activeFile';
import { keepFile, keepInOrder, sortFile, sortMarked } from './marked';
import { chooseFromMenu } from './menu';
import { runRecipe } from './recipes';
import { copyKeybinding, lastRun, saveRecipe, saveTemplate } from './save';
import { Cancelled, Session } from './session';
import { runStepCommand } from './stepCommand';
import { commandNamed, type ActionName, type Command } from './table';

const ACTIONS: Record<Exclude<ActionName, 'run' | 'keepInOrder'>, (session: Session) => Promise<Result>> = {
  async menu(session) {
    const { command, argument } = await session.withLayoutChoice({}, () => chooseFromMenu(session));
    return argument
      ? runRecipe(session, { ...argument, ...session.layout }, true)
      : dispatch(session, command, undefined);
  },
  async repeat(session) {
    const last = lastRun(session);
    const result = await dispatch(session, commandNamed(last.id), last.argument);
    session.history.last = { ...lastRun(session), title: last.title };
    return result;
  },
  sortMarked,
  sortFile,
  saveRecipe,
  saveTemplate,
  copyKeybinding,
};

function dispatch(session: Session, command: Command, given: Arguments | undefined): Promise<Result> {
  if ('op' in command) return runStepCommand(session, command, given);
  if (command.id === 'run') return runRecipe(session, given);
  if (command.id === 'keepInOrder') return keepInOrder(session, given);
  check(options({}), given ?? {}, 'The argument');
  return ACTIONS[command.id](session);
}

function argumentsOf(argument: unknown): Arguments | undefined {
  if (argument === undefined || argument === null || isFromMenu(argument)) return undefined;
  if (isRecord(argument)) return argument;
  throw new Refusal(`The argument must be an object of options, not ${clip(JSON.stringify(argument), 60)}.`);
}

function resultOf(error: unknown): Result {
  if (error instanceof Cancelled) return { ok: true, changed: false, message: CANCELLED };
  const message =
    error instanceof Refusal ? error.message : `Lineup failed, and nothing was changed. The cause: ${String(error)}`;
  return { ok: false, changed: false, message };
}

function offersAfter(error: unknown, session: Session, asked: NonNullable<Session['settled']>): Offer[] {
  const { command, argument, wasByHand } = session.settled ?? asked;
  const again = (): Session => new Session(session.history, { file: session.file(), wasByHand });
  const reason = error instanceof Refusal ? error.reason : undefined;
  if (reason === 'noComments')
    return [{ label: 'Keep the Whole File in Order', accept: () => keepFile(again()).catch(resultOf).then(announce) }];
  const sorts = 'op' in command ? command.op === 'sort' : command.id === 'keepInOrder';
  const anyway = {
    label: sorts ? 'Sort Anyway' : 'Run Anyway',
    accept: (): unknown => runIn(again(), command, argument),
  };
  const inFile = {
    label: 'Whole File',
    accept: (): unknown => runIn(again(), command, { ...argumentsOf(argument), in: 'file' }),
  };
  const choseList = session.scope === 'pointed' && ['noList', 'nothingAtCursor', 'tangledList'].includes(reason ?? '');
  return [...(reason === 'noList' ? [anyway] : []), ...(choseList ? [inFile] : [])];
}

async function runIn(session: Session, command: Command, argument: unknown): Promise<Result> {
  let result: Result;
  let offers: Offer[] = [];
  try {
    result = await dispatch(session, command, argumentsOf(argument));
  } catch (error) {
    result = resultOf(error);
    offers = offersAfter(error, session, { command, argument });
  }
  await session.closePrompts();
  announce(result, ...offers);
  return result;
}

export async function runCommand(command: Command, [argument, selected]: unknown[], history: History): Promise<Result> {
  clearStatus();
  const files = command.id === 'sortFile' ? chosenFiles(argument, selected) : undefined;
  if (files) {
    const result = await sortFiles(files).catch(resultOf);
    announce(result);
    return result;
  }
  await ActiveFile.prepare();
  return runIn(new Session(history), command, argument);
}
