// A file that the setting `lineup.keepInOrder` keeps in the order of its template.
import type { Document } from '../document/document';
import { faultLineOf } from '../fileTemplates/sound';
import { describeHalfTyped } from '../items/blocks/halfTyped';
import type { Problem } from '../job';
import type { Opened } from '../running/shelf';
import { applyTemplate, findHalfTypedLine, findTemplatesOf } from '../sortFile';
import { Refusal } from '../support/refusal';
import { areEqual } from '../text/lines';
import type { Watch } from '../text/patterns';
import { quote } from '../text/wording';
import { WHOLE_FILE } from './job';

/** The file's new text, or a problem, or both. `kept` names the templates whose files are kept. */
export function judgeKeptFile(file: Opened, kept: string[] = [], watch: Watch): { text?: Document; problem?: Problem } {
  const { document } = file;
  const { lines } = document;
  const warn = (line: number, message: string): { problem: Problem } => ({ problem: { line, message } });
  const { names, faults } = kept.length > 0 ? findTemplatesOf(file, kept) : { names: [], faults: [] };
  if (names.length === 0) return faults.length > 0 ? warn(0, faults[0]) : {};
  const [conflict] = document.conflicts.markers;
  if (conflict !== undefined)
    return warn(conflict, 'This file has a merge conflict, so it is not put in order. Resolve the conflict first.');
  // The editor already shows a syntax error, so it needs no second warning.
  if (faultLineOf(document) !== undefined) return {};
  const halfTyped = findHalfTypedLine(document);
  if (halfTyped)
    return warn(
      halfTyped.line,
      `This line ${describeHalfTyped(halfTyped)}. Until it is complete, a save leaves the file alone.`,
    );
  try {
    const { text } = applyTemplate(names[0], file, watch, true);
    if (areEqual(text.lines, lines)) return {};
    const line = lines.findIndex((own, at) => own !== text.lines[at]);
    return { text, problem: { line, message: `Out of order by the template ${quote(names[0])}.`, region: WHOLE_FILE } };
  } catch (error) {
    if (error instanceof Refusal) return warn(0, error.message);
    throw error;
  }
}
