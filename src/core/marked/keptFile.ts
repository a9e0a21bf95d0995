// A file that the setting `lineup.keepInOrder` keeps in the order of its template.
import type { Document } from '../document/document';
import { faultLineOf, FileFault, withNeededBreak } from '../document/guard';
import { templatesFor } from '../templates/fitting';
import type { Problem } from '../run/job';
import { createContext } from '../run/context';
import type { Opened } from '../run/shelf';
import { findTargetOf, runTurns } from '../run/turns';
import { jobOfTemplate } from '../sortFile';
import { Refusal } from '../util/refusal';
import type { Watch } from '../util/patterns';
import { quote } from '../util/wording';
import { WHOLE_FILE } from './job';

/** The file's new text, or a problem, or both. `kept` names the templates whose files are kept. */
export function judgeKeptFile(file: Opened, kept: string[] = [], watch: Watch): { text?: Document; problem?: Problem } {
  const { document, path, settings } = file;
  const warn = (line: number, message: string): { problem: Problem } => ({ problem: { line, message } });
  const { names, faults } = templatesFor(path, document, settings.templates, kept);
  if (names.length === 0) return faults.length > 0 ? warn(0, faults[0]) : {};
  // The editor already shows a syntax error, so it needs no second warning.
  if (document.conflicts.markers.length === 0 && document.once(faultLineOf) !== undefined) return {};
  try {
    const job = jobOfTemplate(names[0], file);
    const [{ end }] = runTurns(job.recipe, findTargetOf(job, watch), { ...createContext(job, watch), isKept: true });
    if (end.document === document) return {};
    const line = document.lines.findIndex((own, at) => own !== end.document.lines[at]);
    const message = `Out of order by the template ${quote(names[0])}.`;
    return {
      text: withNeededBreak(document, end.document, () => undefined),
      problem: { line, message, region: WHOLE_FILE },
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (!(error instanceof FileFault)) return warn(0, error.message);
    const { kind, line, detail, message } = error;
    if (kind === 'conflict')
      return warn(line, 'This file has a merge conflict, so it is not put in order. Resolve the conflict first.');
    return warn(line, detail ? `This line ${detail}. Until it is complete, a save leaves the file alone.` : message);
  }
}
