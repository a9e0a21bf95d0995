// Keeps the warnings about marked regions and kept files true to the text, and offers their fixes. The core loads only for a file
// with a marker, or where the settings keep files in order.
import * as vscode from 'vscode';
import type { Problem } from '../../core/run/job';
import { firstMarkerLine, mayHaveMarkers, noteEdit } from './presence';
import { WHOLE_FILE } from '../../core/marked/job';
import { Likes } from './likes';

type LoadWork = () => Promise<typeof import('./work')>;

const PAUSE_MS = 400;
const MOST_PROBLEMS = 500;
const FIX_COMMAND = '_lineup.mendMarked';
const FIX_ALL = vscode.CodeActionKind.SourceFixAll.append('lineup');

function isEditable({ uri, isUntitled }: vscode.TextDocument): boolean {
  return (
    isUntitled || uri.scheme === 'vscode-notebook-cell' || vscode.workspace.fs.isWritableFileSystem(uri.scheme) === true
  );
}

function keepsFiles(document: vscode.TextDocument): boolean {
  const kept = vscode.workspace.getConfiguration('lineup', document).get('keepInOrder') ?? [];
  return !Array.isArray(kept) || kept.length > 0;
}

function diagnosticOf(document: vscode.TextDocument, { line, message }: Problem): vscode.Diagnostic {
  const { range, firstNonWhitespaceCharacterIndex } = document.lineAt(line);
  const start = range.start.with({ character: firstNonWhitespaceCharacterIndex });
  return Object.assign(new vscode.Diagnostic(range.with({ start }), message, vscode.DiagnosticSeverity.Warning), {
    source: 'Lineup',
  });
}

/** A fix is a command and no edit, so that it can tell whether the text is still the one it was offered for. */
function fixOf(
  title: string,
  kind: vscode.CodeActionKind,
  ...target: [vscode.Uri, version?: number, region?: number]
): vscode.CodeAction {
  return Object.assign(new vscode.CodeAction(title, kind), {
    command: { title, command: FIX_COMMAND, arguments: target },
  });
}

export function watchMarkedRegions(loadWork: LoadWork): vscode.Disposable {
  const diagnostics = vscode.languages.createDiagnosticCollection('Lineup');
  // Each document that has been shown, with its latest check.
  const checks = new Map<vscode.TextDocument, { timer: ReturnType<typeof setTimeout>; running: AbortController }>();
  const found = new WeakMap<vscode.TextDocument, { version: number; problems: Problem[] }>();
  const kept = new Set<vscode.TextDocument>();
  const likes = new Likes(() => kept.forEach(checkAfterPause));
  const isKept = async (document: vscode.TextDocument): Promise<boolean> =>
    keepsFiles(document) && (await loadWork()).mayBeKept(document);

  function cancel(document: vscode.TextDocument): void {
    clearTimeout(checks.get(document)?.timer);
    checks.get(document)?.running.abort();
    checks.delete(document);
  }

  async function check(document: vscode.TextDocument, signal: AbortSignal): Promise<void> {
    const { version } = document;
    const isOn = vscode.workspace.getConfiguration('lineup', document).get('checkMarked') !== false;
    if (isOn && (await isKept(document)) && !document.isClosed) kept.add(document);
    else kept.delete(document);
    const line = (isOn ? firstMarkerLine(document) : undefined) ?? (kept.has(document) ? 0 : undefined);
    const problems =
      line === undefined
        ? []
        : await (await loadWork()).findProblems(document, line, signal, (uri) => likes.watch(uri));
    if (!problems || signal.aborted || document.version !== version) return;
    found.set(document, { version, problems });
    const shown = problems.slice(0, MOST_PROBLEMS).map((problem) => diagnosticOf(document, problem));
    if (shown.length > 0 || diagnostics.has(document.uri))
      diagnostics.set(document.uri, shown.length > 0 ? shown : undefined);
  }

  function checkAfterPause(document: vscode.TextDocument): void {
    if (!isEditable(document)) return;
    cancel(document);
    const running = new AbortController();
    checks.set(document, { running, timer: setTimeout(() => void check(document, running.signal), PAUSE_MS) });
  }

  function checkNewlyVisible(): void {
    for (const { document } of vscode.window.visibleTextEditors) if (!checks.has(document)) checkAfterPause(document);
  }

  const provideCodeActions: vscode.CodeActionProvider['provideCodeActions'] = async (document, range, { only }) => {
    if (only?.intersects(FIX_ALL))
      return firstMarkerLine(document) === undefined && !(await isKept(document))
        ? []
        : [fixOf('Put all marked regions in order', FIX_ALL, document.uri)];
    const { version, problems = [] } = found.get(document) ?? {};
    const here =
      version === document.version
        ? problems.filter(({ line }) => range.start.line <= line && line <= range.end.line)
        : [];
    return here
      .filter(({ region }) => region !== undefined)
      .map((problem) => ({
        ...fixOf(
          `Put this ${problem.region === WHOLE_FILE ? 'file' : 'region'} in order`,
          vscode.CodeActionKind.QuickFix,
          document.uri,
          version,
          problem.region,
        ),
        diagnostics: [diagnosticOf(document, problem)],
        isPreferred: true,
      }));
  };

  async function fix(uri: vscode.Uri, version?: number, region?: number): Promise<void> {
    const [document, work] = await Promise.all([vscode.workspace.openTextDocument(uri), loadWork()]);
    await (version === undefined || region === undefined
      ? work.mendForSave(document)
      : work.mendRegion(document, version, region));
  }

  checkNewlyVisible();
  return vscode.Disposable.from(
    diagnostics,
    likes,
    { dispose: () => [...checks.keys()].forEach(cancel) },
    vscode.commands.registerCommand(FIX_COMMAND, fix),
    vscode.languages.registerCodeActionsProvider(
      '*',
      { provideCodeActions },
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix, FIX_ALL] },
    ),
    vscode.window.onDidChangeVisibleTextEditors(checkNewlyVisible),
    // A change of language closes the document and opens it again.
    vscode.workspace.onDidOpenTextDocument(checkNewlyVisible),
    vscode.workspace.onDidChangeTextDocument((event) => {
      noteEdit(event);
      const { document, contentChanges } = event;
      if (contentChanges.length > 0 && checks.has(document) && (mayHaveMarkers(document) || kept.has(document)))
        checkAfterPause(document);
    }),
    vscode.workspace.onDidCloseTextDocument((document) => {
      cancel(document);
      kept.delete(document);
      if (kept.size === 0) likes.dispose();
      if (diagnostics.has(document.uri)) diagnostics.delete(document.uri);
    }),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration('lineup')) [...checks.keys()].forEach(checkAfterPause);
    }),
  );
}
