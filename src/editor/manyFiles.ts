// Sorts files and folders from the Explorer, each file by its template, and shows the changes for approval.
import * as vscode from 'vscode';
import { announce, CANCELLED, type Result } from './feedback';
import type { Edit } from '../core/edit/edits';
import { templatesForPath } from '../core/fileOrders/fitting';
import type { Source } from '../core/job';
import { NO_TEMPLATE } from '../core/marked/file';
import type { MarkedJob } from '../core/marked/job';
import type { Settings } from '../core/options/settings';
import { cached } from '../core/support/lazy';
import { Refusal } from '../core/support/refusal';
import { Joined } from '../core/text/joined';
import { formatCount, counted } from '../core/text/wording';
import { compute } from './compute';
import { filesUnder, pathInWorkspace, readLike, openDocumentOf, textOfFile } from './files';
import { withCancellableProgress } from './progress';
import { readSettings } from './settings';
import { placeOf } from './target';
import { isLocked } from './write';

interface Change {
  uri: vscode.Uri;
  text: string;
  edits: Edit[];
}

interface Survey {
  changes: Change[];
  /** How many files have a template. */
  count: number;
  faults: string[];
}

// Reading waits on the window or the network, so several files are read at once.
const BATCH = 32;

/** Settings can differ by folder, and reading them takes longer than sorting a small file. */
function settingsReader(): (uri: vscode.Uri) => Settings {
  const read = cached((folder) => readSettings(vscode.Uri.parse(folder), true));
  return (uri) => read((vscode.workspace.getWorkspaceFolder(uri)?.uri ?? vscode.Uri.joinPath(uri, '..')).toString());
}

async function survey(roots: vscode.Uri[], signal: AbortSignal, report: (message: string) => void): Promise<Survey> {
  const found: Survey = { changes: [], count: 0, faults: [] };
  const settingsOf = settingsReader();
  const files = (await filesUnder(roots, signal)).filter(
    (uri) => templatesForPath(pathInWorkspace(uri) ?? uri.path, settingsOf(uri).templates).length > 0,
  );
  const likes = new Map<string | undefined, ReturnType<typeof readLike>>();
  const readOnce: typeof readLike = (uri, path) => {
    if (!uri || !likes.has(uri.toString())) likes.set(uri?.toString(), readLike(uri, path));
    return likes.get(uri?.toString()) as ReturnType<typeof readLike>;
  };

  async function sort(uri: vscode.Uri, text: string | undefined): Promise<void> {
    const languageId = openDocumentOf(uri)?.languageId ?? 'plaintext';
    const source: Source = {
      text: text ?? '',
      eol: '\n',
      fileName: uri.path,
      languageId,
      selections: [],
      ...placeOf(uri),
    };
    const job: MarkedJob = { task: 'file', source, settings: settingsOf(uri), recipes: {}, barred: [] };
    const outcome = await compute(job, signal, readOnce);
    if (!outcome || (!outcome.ok && outcome.message === NO_TEMPLATE && text !== undefined)) return;
    found.count++;
    const fault = text === undefined ? 'It cannot be read as text.' : outcome.ok ? undefined : outcome.message;
    if (fault) found.faults.push(`${vscode.workspace.asRelativePath(uri)}: ${fault}`);
    else if (outcome.ok && outcome.edits.length > 0)
      found.changes.push({ uri, text: source.text, edits: outcome.edits });
  }

  const readFrom = (first: number): Promise<(string | undefined)[]> =>
    Promise.all(files.slice(first, first + BATCH).map((uri) => textOfFile(uri).catch(() => undefined)));
  for (let first = 0, reading = readFrom(0); first < files.length && !signal.aborted; first += BATCH) {
    report(`${formatCount(first)} of ${counted(files.length, 'file')}`);
    const texts = await reading;
    reading = readFrom(first + BATCH);
    for (const [at, text] of texts.entries()) await sort(files[first + at], text);
  }
  return found;
}

/** A move is a removal and an insertion. As one edit, neither can be approved without the other. */
function asOneEdit({ text, edits }: Change): [vscode.Range, string] {
  const joined = new Joined(text.split('\n'));
  const [[line, column], [, , lastLine, end]] = [edits[0].range, edits[edits.length - 1].range];
  const pieces = edits.map(({ range, text: fresh }, at) => {
    const [, , doneLine, done] = edits[at - 1]?.range ?? [0, 0, line, column];
    return text.slice(joined.offsetOf(doneLine, done), joined.offsetOf(range[0], range[1])) + fresh;
  });
  return [new vscode.Range(line, column, lastLine, end), pieces.join('')];
}

/** The changes that can still be made. The others go into `faults`. */
async function stillValid({ changes, faults }: Survey): Promise<Change[]> {
  const reasons = await Promise.all(
    changes.map(async ({ uri, text }) => {
      if (await isLocked(uri)) return 'It is read-only.';
      return (await textOfFile(uri).catch(() => undefined)) === text ? undefined : 'It changed meanwhile.';
    }),
  );
  reasons.forEach(
    (reason, at) => reason && faults.push(`${vscode.workspace.asRelativePath(changes[at].uri)}: ${reason}`),
  );
  return changes.filter((_, at) => !reasons[at]);
}

export async function sortFiles(roots: vscode.Uri[]): Promise<Result> {
  const found = await withCancellableProgress('Sort Files by Their Templates', async (signal, report) => {
    const surveyed = await survey(roots, signal, report);
    const changes = await stillValid(surveyed);
    return signal.aborted ? undefined : { ...surveyed, changes };
  });
  if (!found) return { ok: true, changed: false, message: CANCELLED };
  const { changes, count, faults } = found;
  if (count === 0)
    throw new Refusal('No template is for any of these files. Add one with "files" to the setting "lineup.templates".');
  const left =
    faults.length > 0 ? `${counted(faults.length, 'file')} left alone. ${faults.slice(0, 3).join(' ')}` : undefined;
  if (faults.length === count) throw new Refusal(left as string);
  if (left) announce({ ok: false, changed: false, message: left });
  const result = (changed: boolean, summary: string): Result => ({
    ok: true,
    changed,
    message: left ? `${summary}; ${left}` : summary,
  });
  if (changes.length === 0) return result(false, `Already in order: ${counted(count - faults.length, 'file')}`);

  const edit = new vscode.WorkspaceEdit();
  const label = `Sort ${counted(changes.length, 'file')}`;
  for (const change of changes) edit.replace(change.uri, ...asOneEdit(change), { label, needsConfirmation: false });
  // One edit that needs confirmation opens the preview, where it starts unticked. So that one does nothing.
  edit.insert(changes[changes.length - 1].uri, new vscode.Position(0, 0), '', { label, needsConfirmation: true });
  const changed = new Set<string>();
  const listener = vscode.workspace.onDidChangeTextDocument(
    ({ document, contentChanges }) => contentChanges.length > 0 && changed.add(document.uri.toString()),
  );
  const isApplied = await vscode.workspace.applyEdit(edit, { isRefactoring: true }).then(undefined, () => false);
  listener.dispose();
  // The user may have approved only some.
  const sorted = changes.filter(({ uri }) => changed.has(uri.toString())).length;
  return isApplied && sorted > 0
    ? result(true, `Sorted ${formatCount(sorted)} of ${counted(count, 'file')}`)
    : result(false, CANCELLED);
}
