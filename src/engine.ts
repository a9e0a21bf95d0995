// The parts that are loaded when first needed. They share one bundle, so that the package holds the core once for each host.

export function loadCommands(): Promise<typeof import('./commands/run')> {
  return import('./commands/run');
}

/** Called on a worker thread, which has no `vscode`. */
export function loadWorker(): Promise<unknown> {
  return import('./editor/worker/entry');
}
