// The parts that are loaded when first needed. They share one bundle, so that the package holds the core once for each host.

export function loadCommands(): Promise<typeof import('./commands/run')> {
  return import('./commands/run');
}

export function loadMarked(): Promise<typeof import('./editor/marked/work')> {
  return import('./editor/marked/work');
}

/** Called on a worker thread, which has no `vscode`. */
export function loadWorker(): Promise<unknown> {
  return import('./editor/worker/entry');
}
