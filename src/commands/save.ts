// Keeps what worked: as a recipe, a template or a keybinding.
import { globOf } from '../core/templates/fitting';
import { pathsOf } from '../core/templates/like';
import type { FileTemplate } from '../core/templates/stored';
import { type Key, hasPlace } from '../core/keys/key';
import { MARKER } from '../core/languages/markdown/classify';
import { regionIn, stateFinder } from '../core/pointing/excerpt';
import { isStructured, ownMappings } from '../core/pointing/templates';
import { Refusal, unlessRefused } from '../core/util/refusal';
import { baseName } from '../core/util/paths';
import { forward, isEmpty } from '../core/util/selection';
import { counted, quote } from '../core/util/wording';
import { copyToClipboard, isOnMac, openKeybindings, type Result } from '../editor/feedback';
import type { LastRun } from '../editor/picker/history';
import type { Row } from '../editor/picker';
import { entriesIn, hasWorkspace, saveEntry, type Collection, type SettingsFile } from '../editor/settings';
import { entriesOf } from './questions/question';
import { Cancelled, type Session } from './session';
import { joinRecipes } from '../core/steps/recipe';

interface Destination {
  name: string;
  target: SettingsFile;
}

const MOST_ENTRIES = 10_000;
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
  if (taken.get(target)?.includes(name)) {
    const replaces = await session.pick({
      title,
      placeholder: `${quote(name)} is already in the ${target} settings`,
      rows: () => [
        { label: 'Keep the old one', value: false },
        { label: 'Replace it', value: true },
      ],
    });
    if (!replaces) throw new Cancelled();
  }
  await session.closePrompts();
  await saveEntry(collection, target, name, entry);
  return `${quote(name)} in the ${target} settings`;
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
  const { id, recipe } = lastRun(session);
  if (id === 'showDuplicates')
    throw new Refusal(
      'Show Duplicates changes nothing, so it is no recipe. Copy Keybinding for Last puts it on a key.',
    );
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

function selectedEntries(session: Session): string[] {
  const excerpt = session.file().excerpt();
  const { lines, selections } = excerpt;
  const ranges = selections.map(forward);
  const parts = ranges.every(([first, from, last, to]) => first === last && from < to)
    ? ranges.map(([line, from, , to]) => lines.at(line).slice(from, to))
    : [];
  if (parts.length > 1) return parts;
  if (parts[0]?.includes(',')) return parts[0].split(',');
  const { spans } = regionIn(excerpt, session.settings(), stateFinder(excerpt, session.settings())?.({}));
  if (spans.reduce((count, { start, end }) => count + end - start, 0) > MOST_ENTRIES) {
    throw new Refusal(
      'More than 10,000 lines are too many for the settings. Keep the file open, and choose it in Sort by Template.',
    );
  }
  return spans.flatMap(({ start, end }) =>
    Array.from({ length: end - start }, (_, at) => lines.at(start + at).replace(MARKER, '')),
  );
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
  const entries = entriesOf(selectedEntries(session));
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
