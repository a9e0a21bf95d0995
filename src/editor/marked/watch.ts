// Keeps the warnings about marked regions true to the text, and offers their fixes. The core loads only for a file with a marker.
import * as vscode from 'vscode';
import type { Problem } from '../../core/job';
import { firstMarkerLine, mayHaveMarkers, noteEdit } from './presence';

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

  function cancel(document: vscode.TextDocument): void {
    clearTimeout(checks.get(document)?.timer);
    checks.get(document)?.running.abort();
    checks.delete(document);
  }

  async function check(document: vscode.TextDocument, signal: AbortSignal): Promise<void> {
    const { version } = document;
    const isOn = vscode.workspace.getConfiguration('lineup', document).get('checkMarked') !== false;
    const line = isOn ? firstMarkerLine(document) : undefined;
    const problems = line === undefined ? [] : await (await loadWork()).findProblems(document, line, signal);
    if (!problems || signal.aborted || document.version !== version) return;
    found.set(document, { version, problems });
    const shown = problems.slice(0, MOST_PROBLEMS).map((problem) => diagnosticOf(document, problem));
    if (shown.length > 0 || diagnostics.has(document.uri))
      diagnostics.set(document.uri, shown.length > 0 ? shown : undefined);
  }

  function checkAfterPause(document: vscode.TextDocument): void {
    if ((checks.has(document) && !mayHaveMarkers(document)) || !isEditable(document)) return;
    cancel(document);
    const running = new AbortController();
    checks.set(document, { running, timer: setTimeout(() => void check(document, running.signal), PAUSE_MS) });
  }

  function checkNewlyVisible(): void {
    for (const { document } of vscode.window.visibleTextEditors) if (!checks.has(document)) checkAfterPause(document);
  }

  const provideCodeActions: vscode.CodeActionProvider['provideCodeActions'] = (document, range, { only }) => {
    if (only?.intersects(FIX_ALL))
      return firstMarkerLine(document) === undefined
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
        ...fixOf('Put this region in order', vscode.CodeActionKind.QuickFix, document.uri, version, problem.region),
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
      if (event.contentChanges.length > 0 && checks.has(event.document)) checkAfterPause(event.document);
    }),
    vscode.workspace.onDidCloseTextDocument((document) => {
      cancel(document);
      if (diagnostics.has(document.uri)) diagnostics.delete(document.uri);
    }),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration('lineup')) [...checks.keys()].forEach(checkAfterPause);
    }),
  );
}
