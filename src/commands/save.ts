// Keeps what worked: as a recipe, a template or a keybinding.
import { globOf } from '../core/templates/fitting';
import { pathsOf } from '../core/templates/like';
import type { FileTemplate } from '../core/templates/stored';
import { type Key, hasPlace } from '../core/keys/key';
import { isStructured, ownMappings } from '../core/pointing/templates';
import { Refusal, unlessRefused } from '../core/util/refusal';
import { baseName } from '../core/util/paths';
import { isEmpty } from '../core/util/selection';
import { counted, quote } from '../core/util/wording';
import { copyToClipboard, isOnMac, openKeybindings, type Result } from '../editor/feedback';
import type { LastRun } from '../editor/picker/history';
import type { Row } from '../editor/picker';
import { entriesIn, hasWorkspace, isHidden, type Collection, type SettingsFile } from '../editor/settings';
import { entriesOf } from './questions/question';
import { Cancelled, type Session } from './session';
import { joinRecipes } from '../core/steps/recipe';
import { templateNames } from '../core/keys/templates';
import { selectedNames } from '../core/pointing/selectedNames';
import { saveEntry, wouldLoseComments } from '../editor/writeSettings';

interface Destination {
  name: string;
  target: SettingsFile;
}

const REACH: Record<SettingsFile, string> = {
  user: 'in your user settings, for every project',
  workspace: 'in the workspace settings, for this project',
};

export function lastRun({ history }: Session): LastRun {
  if (!history.last) throw new Refusal('No Lineup command has run in this window yet. Run one first.');
  return history.last;
}

async function save(session: Session, collection: Collection, title: string, entry: unknown): Promise<string> {
  const targets: SettingsFile[] = hasWorkspace() ? ['user', 'workspace'] : ['user'];
  const taken = new Map(targets.map((target) => [target, Object.keys(entriesIn(collection, target))]));
  const rows = (typed: string): Row<Destination>[] => {
    const name = typed.trim();
    // VS Code drops this name from settings without a word.
    if (name === '__proto__') return [{ label: 'Settings cannot hold this name', icon: 'error' }];
    return name
      ? targets.map((target) => ({ label: `Save ${quote(name)}`, description: REACH[target], value: { name, target } }))
      : [];
  };
  const { name, target } = await session.pick({ title, placeholder: 'Type a name', rows });
  const isTaken = taken.get(target)?.includes(name);
  if (isTaken || (collection === 'templates' && templateNames({}).includes(name))) {
    const where = isTaken ? `already in the ${target} settings` : 'the name of a built-in template';
    await confirm(session, title, `${quote(name)} is ${where}`, 'Keep the old one', 'Replace it');
  }
  await confirmRewrite(session, title, collection, target);
  await session.closePrompts();
  await saveEntry(collection, target, name, entry);
  const isOutranked = isHidden(
    collection,
    target,
    name,
    unlessRefused(() => session.file().document),
  );
  return `${quote(name)} in the ${target} settings${isOutranked ? ', but here other settings have one of that name, which hides it' : ''}`;
}

async function confirm(session: Session, title: string, placeholder: string, no: string, yes: string): Promise<void> {
  const rows = (): Row<boolean>[] => [
    { label: no, value: false },
    { label: yes, value: true },
  ];
  if (!(await session.pick({ title, placeholder, rows }))) throw new Cancelled();
}

export async function confirmRewrite(
  session: Session,
  title: string,
  ...where: Parameters<typeof wouldLoseComments>
): Promise<void> {
  const question = `Lineup cannot reach that file, so any comments inside "lineup.${where[0]}" would be lost`;
  if (await wouldLoseComments(...where))
    await confirm(session, title, question, 'Leave the settings as they are', 'Save anyway');
}

/** The runs on this document since its last other edit, as far as the user leaves them ticked. */
async function askWhichRuns(session: Session): Promise<LastRun[]> {
  const runs = session.history.runsUpTo(unlessRefused(() => session.file().stamps()[1]));
  if (runs.length === 1) return runs;
  const rows = runs.map((run) => ({ label: run.title, description: run.answers, value: run }));
  const ticked = await session.tick('Save as a Recipe', 'Which of these runs are its steps?', rows);
  if (ticked.length === 0) throw new Refusal('No run was ticked, so no recipe was saved.');
  return ticked;
}

export async function saveRecipe(session: Session): Promise<Result> {
  const { id, recipe, title } = lastRun(session);
  if (!recipe && id !== 'sortByExample')
    throw new Refusal(`${title} is no step, so it can be no recipe. Copy Keybinding for Last puts it on a key.`);
  if (!recipe)
    throw new Refusal(
      'The last sort used a selection in every line, and a recipe cannot store those. Select one part and sort again.',
    );
  const runs = await askWhichRuns(session);
  const name = runs.length > 1 ? counted(runs.length, 'Run') : runs[0].title;
  const saved = await save(
    session,
    'recipes',
    `Save ${name} as a Recipe`,
    joinRecipes(runs.flatMap((run) => run.recipe ?? [])),
  );
  return { ok: true, changed: false, message: `Saved the recipe ${saved}; it is now in the Lineup menu` };
}

/** Keeps an order that was picked from the text. One of whole items is a plain list, which fits more texts. */
export async function saveOrder(session: Session, key: Key): Promise<void> {
  const isPlain = key.name ?? !hasPlace(key);
  const saved = await save(session, 'templates', 'Save This Order as a Template', isPlain ? key.template : key);
  session.remark = `saved the template ${saved}`;
}

/** The order of a structured file's keys as a template, if the user wants that and not the selected lines. */
async function askForWholeOrder(session: Session): Promise<FileTemplate | undefined> {
  const excerpt = session.file().excerpt();
  const mappings = isStructured(excerpt, excerpt.lines.at(0)) ? ownMappings(excerpt) : [];
  if (mappings.length === 0) return undefined;
  const whole = { label: 'The order of this file', description: 'its keys, at every depth', value: true };
  const lines = { label: 'These lines', description: 'as a list of entries', value: false };
  const rows = excerpt.selections.every(isEmpty) ? [whole, lines] : [lines, whole];
  const isWhole = await session.pick({
    title: 'Save as a Template',
    placeholder: 'What gives the order?',
    rows: () => rows,
  });
  return isWhole ? { files: `**${globOf(baseName(excerpt.fileName))}`, at: pathsOf(mappings, false) } : undefined;
}

export async function saveTemplate(session: Session): Promise<Result> {
  const whole = await askForWholeOrder(session);
  if (whole) {
    const saved = await save(session, 'templates', "Save This File's Order as a Template", whole);
    return { ok: true, changed: false, message: `Saved the template ${saved}; it is for files of this name` };
  }
  const entries = entriesOf(selectedNames(session.file().excerpt(), session.settings()));
  if (entries.length === 0) throw new Refusal('There is no text to save. Select the lines that give the order.');
  const saved = await save(session, 'templates', `Save ${counted(entries.length, 'Line')} as a Template`, entries);
  return { ok: true, changed: false, message: `Saved the template ${saved}; use it with Sort by Template` };
}

export async function copyKeybinding(session: Session): Promise<Result> {
  const { id, argument, title } = lastRun(session);
  const binding = {
    key: isOnMac() ? 'cmd+k 1' : 'ctrl+k 1',
    command: `lineup.${id}`,
    args: argument,
    when: 'editorTextFocus && !editorReadonly',
  };
  await copyToClipboard(JSON.stringify(binding, undefined, 2));
  session.offers = [{ label: 'Open keybindings.json', accept: openKeybindings }];
  return {
    ok: true,
    changed: false,
    message: `Copied a keybinding for ${title}; paste it into keybindings.json and choose its key`,
  };
}
