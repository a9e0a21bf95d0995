// All that is loaded when first needed. It is one bundle, so that the package holds the core once for each host.
export { runCommand } from './commands/run';
export * as marked from './editor/marked/work';
export { findSettingsFrom } from './editor/writeSettings';
export { completeTemplateNames } from './editor/completion';
export { serveJobs } from './editor/worker/entry';
