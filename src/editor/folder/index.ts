// Sorts files and folders from the Explorer, each file by its template: survey, approval, writing, and a way back.
import * as vscode from 'vscode';
import { editsBetween } from '../../core/write/edits';
import { Refusal } from '../../core/util/refusal';
import { formatCount, counted } from '../../core/util/wording';
import { announce, type Result, CANCELLED } from '../feedback';
import { withCancellableProgress } from '../feedback/progress';
import { askForApproval } from './approval';
import { LeftAlone } from './leftAlone';
import { replaceText } from './snapshot';
import { type Change, surveyFiles } from './survey';

const TITLE = 'Sort Files by Their Templates';

interface Written {
  change: Change;
  isSaved: boolean;
}

/** Writes each change whose file is still as it was read. After Cancel, those that were written stay so. */
function writeChanges(changes: Change[], leftAlone: LeftAlone): Promise<Written[]> {
  return withCancellableProgress(TITLE, async (signal, report) => {
    const written: Written[] = [];
    for (const [at, change] of changes.entries()) {
      if (signal.aborted) break;
      report(`writing ${formatCount(at + 1)} of ${counted(changes.length, 'file')}`);
      const isSaved = await leftAlone.attempt(change.file.uri, () =>
        replaceText(change.file, change.text, change.edits),
      );
      if (isSaved !== undefined) written.push({ change, isSaved });
    }
    return written;
  });
}

/** The change that takes a written one back. */
function reverseOf({ change: { file, text }, isSaved }: Written): Change {
  return {
    file: { uri: file.uri, text, savedText: isSaved ? text : file.savedText },
    text: file.text,
    edits: editsBetween(text.split('\n'), { lines: file.text.split('\n') }, '\n'),
  };
}

function warnOf(leftAlone: LeftAlone): void {
  const offer = { label: 'Show All', accept: (): Promise<void> => leftAlone.showAll() };
  announce({ ok: false, changed: false, message: leftAlone.describe() }, offer);
}

/** What the last sort wrote, until it is taken back. */
let lastWritten: Written[] = [];

export function canUndoFolderSort(): boolean {
  return lastWritten.length > 0;
}

export async function undoFolderSort(written = lastWritten): Promise<Result> {
  if (written.length === 0) throw new Refusal('No sort of files from the Explorer is left to undo in this window.');
  if (written === lastWritten) lastWritten = [];
  const leftAlone = new LeftAlone();
  const restored = await writeChanges(written.map(reverseOf), leftAlone);
  if (leftAlone.count > 0) warnOf(leftAlone);
  return { ok: true, changed: restored.length > 0, message: `Put back ${counted(restored.length, 'file')}` };
}

export async function sortFiles(roots: vscode.Uri[]): Promise<Result> {
  const leftAlone = new LeftAlone();
  const survey = await withCancellableProgress(TITLE, async (signal, report) => {
    const found = await surveyFiles(roots, signal, report, leftAlone);
    return signal.aborted ? undefined : found;
  });
  if (!survey) return { ok: true, changed: false, message: CANCELLED };
  const { changes, inOrderCount } = survey;
  const total = changes.length + inOrderCount + leftAlone.count;
  if (changes.length + inOrderCount === 0)
    throw new Refusal(
      leftAlone.count > 0
        ? leftAlone.describe()
        : 'No template is for any of these files. Add one to the setting "lineup.templates" with Save Selection as Template.',
    );

  const approved = changes.length > 0 ? await askForApproval(changes) : [];
  if (changes.length > 0 && approved.length === 0) return { ok: true, changed: false, message: CANCELLED };
  const written = await writeChanges(approved, leftAlone);
  const unsaved = written.filter(({ isSaved }) => !isSaved).length;
  const summary =
    changes.length === 0
      ? `Already in order: ${counted(inOrderCount, 'file')}`
      : `Sorted ${formatCount(written.length)} of ${counted(total, 'file')}` +
        (unsaved > 0 ? `, ${formatCount(unsaved)} of them open and not saved` : '') +
        (inOrderCount > 0 ? `; ${formatCount(inOrderCount)} already in order` : '');
  if (leftAlone.count > 0) warnOf(leftAlone);
  if (written.length > 0) {
    lastWritten = written;
    void vscode.window
      .showInformationMessage(summary, 'Undo')
      .then((chosen) => chosen && undoFolderSort(written).then(announce));
  }
  return {
    ok: true,
    changed: written.length > 0,
    message: leftAlone.count > 0 ? `${summary}; ${leftAlone.describe()}` : summary,
  };
}
