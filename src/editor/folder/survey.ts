// Works out what each file's template would change. It writes nothing.
import * as vscode from 'vscode';
import { applyEdits, type Edit } from '../../core/write/edits';
import { templatesForPath } from '../../core/templates/fitting';
import type { FileKind } from '../../core/lists/language';
import type { Source } from '../../core/run/job';
import { languageOf } from '../../core/languages';
import { cached } from '../../core/util/lazy';
import { Refusal } from '../../core/util/refusal';
import { fitsGlob } from '../../core/util/glob';
import { formatCount, counted } from '../../core/util/wording';
import { compute } from '../compute';
import { pathInWorkspace, readLike } from '../document/files';
import { readSettings } from '../settings';
import { placeOf } from '../document/activeFile';
import type { LeftAlone } from './leftAlone';
import { type Snapshot, checkWritable, takeSnapshot } from './snapshot';
import { listFiles } from './walk';

export interface Change {
  file: Pick<Snapshot, 'uri' | 'text' | 'savedText'>;
  /** The new text, and the edits that lead to it. */
  text: string;
  edits: Edit[];
}

export interface Survey {
  changes: Change[];
  inOrderCount: number;
}

// Reading waits on the window or the network, so several files are read at once.
const BATCH = 32;

/** Settings can differ by folder, and reading them takes longer than sorting a small file. */
function perWorkspaceFolder<Value>(read: (folder: vscode.Uri) => Value): (uri: vscode.Uri) => Value {
  const readOnce = cached((folder) => read(vscode.Uri.parse(folder)));
  return (uri) =>
    readOnce((vscode.workspace.getWorkspaceFolder(uri)?.uri ?? vscode.Uri.joinPath(uri, '..')).toString());
}

/** The file's kind as it would be in an editor. Opening it is slow, so that is done only where its name may mislead. */
async function readFileKind({ uri, open }: Snapshot, associations: string[]): Promise<FileKind> {
  const byName = { fileName: uri.path, languageId: 'plaintext' };
  const isAssociated = (glob: string): boolean =>
    fitsGlob(`**/${glob.replace(/^\//, '')}`.toLowerCase(), uri.path.toLowerCase());
  if (!open && languageOf(byName, '').grammar && !associations.some(isAssociated)) return byName;
  const document = open?.document ?? (await vscode.workspace.openTextDocument(uri));
  return { ...byName, languageId: document.languageId };
}

export async function surveyFiles(
  roots: vscode.Uri[],
  signal: AbortSignal,
  report: (message: string) => void,
  leftAlone: LeftAlone,
): Promise<Survey> {
  const survey: Survey = { changes: [], inOrderCount: 0 };
  const settingsOf = perWorkspaceFolder((folder) => readSettings(folder, true));
  const associationsOf = perWorkspaceFolder((folder) =>
    Object.keys(vscode.workspace.getConfiguration('files', folder).get<object>('associations') ?? {}),
  );
  const uris = (await listFiles(roots, signal, (uri, reason) => leftAlone.add(uri, reason))).filter(
    (uri) => templatesForPath(pathInWorkspace(uri) ?? uri.path, settingsOf(uri).templates).length > 0,
  );
  const likes = new Map<string | undefined, ReturnType<typeof readLike>>();
  const readLikeOnce: typeof readLike = (uri, path) => {
    if (!uri || !likes.has(uri.toString())) likes.set(uri?.toString(), readLike(uri, path));
    return likes.get(uri?.toString()) as ReturnType<typeof readLike>;
  };

  async function sortFile(file: Snapshot): Promise<void> {
    const { uri, text, savedText } = file;
    const kind = await readFileKind(file, associationsOf(uri));
    const source: Source = { text, eol: '\n', selections: [], ...kind, ...placeOf(uri) };
    const outcome = await compute({ task: 'file', source, settings: settingsOf(uri) }, signal, readLikeOnce);
    if (!outcome || (!outcome.ok && outcome.reason === 'noTemplate')) return;
    if (!outcome.ok) throw new Refusal(outcome.message);
    if (outcome.edits.length === 0) return void survey.inOrderCount++;
    await checkWritable(file);
    survey.changes.push({
      file: { uri, text, savedText },
      text: applyEdits(text, outcome.edits),
      edits: outcome.edits,
    });
  }

  const readFrom = (first: number): Promise<(Snapshot | undefined)[]> =>
    Promise.all(uris.slice(first, first + BATCH).map((uri) => leftAlone.attempt(uri, () => takeSnapshot(uri))));
  for (let first = 0, reading = readFrom(0); first < uris.length && !signal.aborted; first += BATCH) {
    report(`${formatCount(first)} of ${counted(uris.length, 'file')}`);
    const files = await reading;
    reading = readFrom(first + BATCH);
    for (const file of files) if (file) await leftAlone.attempt(file.uri, () => sortFile(file));
  }
  return survey;
}
