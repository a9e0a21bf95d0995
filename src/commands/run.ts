// The one function that runs any command.
import { check, options } from '../core/options/parts';
import type { Arguments } from '../core/steps/recipe';
import { isRecord } from '../core/util/collections';
import { Refusal, WHOLE_FILE, type Reason, type Remedy } from '../core/util/refusal';
import { clip } from '../core/util/wording';
import { ActiveFile } from '../editor/document/activeFile';
import { clearDuplicateMarks } from '../editor/duplicates/marks';
import { announce, CANCELLED, chosenFiles, clearStatus, isFromMenu, type Offer, type Result } from '../editor/feedback';
import { sortFiles, undoFolderSort } from '../editor/folder';
import type { History } from '../editor/picker/history';
import { forgetLastChange, showLastChange } from '../editor/feedback/lastChange';
import { keepFile, keepInOrder, sortFile, sortMarked } from './marked';
import { chooseFromMenu } from './menu';
import { runRecipe } from './recipes';
import { copyKeybinding, lastRun, saveRecipe, saveTemplate } from './save';
import { Cancelled, Session, type Retry } from './session';
import { runStepCommand } from './stepCommand';
import { commandNamed, nameOf, type ActionName, type Command } from './table';

const ACTIONS: Record<Exclude<ActionName, 'run' | 'keepInOrder'>, (session: Session) => Promise<Result>> = {
  async menu(session) {
    const { command, argument, answers } = await session.withLayoutChoice({}, () => chooseFromMenu(session));
    session.answers = answers;
    if (!('op' in command) && !argument && (session.layout.output ?? 'document') !== 'document')
      throw new Refusal(`${nameOf(command)} cannot send its result elsewhere, so it was not run.`);
    return argument
      ? runRecipe(session, { ...argument, ...session.layout }, true)
      : dispatch(session, command, undefined);
  },
  async repeat(session) {
    const last = lastRun(session);
    const result = await dispatch(session, commandNamed(last.id), last.argument);
    lastRun(session).title = last.title;
    return result;
  },
  clearDuplicates: () => Promise.resolve(clearDuplicateMarks()),
  showLastChange: async () => ({ ok: true, changed: false, message: await showLastChange() }),
  undoFolderSort: () => undoFolderSort(),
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

function isAbsent(argument: unknown): boolean {
  return argument === undefined || argument === null || isFromMenu(argument);
}

function argumentsOf(argument: unknown): Arguments | undefined {
  if (isAbsent(argument)) return undefined;
  if (isRecord(argument)) return argument;
  throw new Refusal(`The argument must be an object of options, not ${clip(JSON.stringify(argument), 60)}.`);
}

function resultOf(error: unknown): Result {
  if (error instanceof Cancelled) return { ok: true, changed: false, message: CANCELLED };
  const message =
    error instanceof Refusal ? error.message : `Lineup failed, and nothing was changed. The cause: ${String(error)}`;
  return { ok: false, changed: false, message };
}

/** The buttons for a run's message. `asked` is the command as it was called, and `reason` that of its refusal. */
function offersAfter(session: Session, asked: NonNullable<Session['settled']>, reason?: Reason): Offer[] {
  const { history, isByHand, retry } = session;
  const { command, argument, wasByHand } = session.settled ?? asked;
  const again = (more: Partial<Retry>): Session =>
    new Session(history, isByHand, { ...retry, file: session.file(), wasByHand, ...more });
  if (reason === 'noComments')
    return [
      { label: 'Keep the Whole File in Order', accept: () => keepFile(again({})).catch(resultOf).then(announce) },
    ];
  const sorts = 'op' in command ? command.op === 'sort' : command.id === 'keepInOrder';
  const anyway = {
    label: sorts ? 'Sort Anyway' : 'Run Anyway',
    accept: (): unknown => runIn(again({ isInsisted: true }), command, argument),
  };
  const offerOf = (remedy: Remedy): Offer => ({
    label: remedy.label,
    async accept(): Promise<unknown> {
      await session.file().takeBack();
      if (remedy.selection) session.file().select(remedy.selection);
      const remedies = [...(retry?.remedies ?? []), ...(remedy.options ? [remedy] : [])];
      return runIn(again({ remedies }), command, argument);
    },
  });
  const choseList = session.scope === 'pointed' && ['noList', 'nothingAtCursor', 'tangledList'].includes(reason ?? '');
  const remedies = [...(choseList ? [WHOLE_FILE] : []), ...(isByHand ? session.remedies : [])];
  return [...(reason === 'noList' ? [anyway] : []), ...remedies.map(offerOf)];
}

let latest: Session | undefined;

async function runIn(session: Session, command: Command, argument: unknown): Promise<Result> {
  latest = session;
  let result: Result;
  let reason: Reason | undefined;
  try {
    result = await dispatch(session, command, argumentsOf(argument));
  } catch (error) {
    result = resultOf(error);
    reason = error instanceof Refusal ? error.reason : undefined;
  }
  await session.closePrompts();
  const isLatest = session === latest;
  if (isLatest) latest = undefined;
  // By now, the status bar may tell of a command that came right after the Escape.
  if (result.message !== CANCELLED || isLatest)
    announce(result, ...session.offers, ...offersAfter(session, { command, argument }, reason));
  return result;
}

export async function runCommand(command: Command, [argument, selected]: unknown[], history: History): Promise<Result> {
  clearStatus();
  const files = command.id === 'sortFile' ? chosenFiles(argument, selected) : undefined;
  if (files) {
    const result = await sortFiles(files).catch(resultOf);
    if (result.changed) {
      forgetLastChange('The last run sorted files from the Explorer, and showed their changes before it wrote them.');
      history.addRun({ title: nameOf(command), id: command.id, argument: {}, recipe: undefined }, '', '');
    }
    announce(result);
    return result;
  }
  await ActiveFile.prepare();
  return runIn(new Session(history, isAbsent(argument)), command, argument);
}
