// The core's entry for a whole file in the order of its template.
import type { Document } from './document/document';
import { editsBetween } from './edit/edits';
import { templatesFor, type Fitting } from './fileTemplates/fitting';
import { checkSound } from './fileTemplates/sound';
import { mappingKindOf } from './fileTemplates/startSort';
import { fileTemplateNamed } from './fileTemplates/stored';
import { hasStatements } from './items/blocks/grammar';
import { describeHalfTyped } from './items/blocks/halfTyped';
import { hasKeys } from './items/mappings/keys';
import type { HalfTyped } from './items/siblings';
import { outcomeOf, type Job, type Outcome } from './job';
import { createContext } from './running/context';
import { runStep } from './running/runStep';
import { Shelf, type Opened } from './running/shelf';
import { messageOf } from './steps/application';
import { Refusal } from './support/refusal';
import { findTarget } from './target/findTarget';
import { baseName } from './text/paths';
import type { Watch } from './text/patterns';
import { quote } from './text/wording';

export interface FileJob extends Pick<Job, 'source' | 'settings'> {
  task: 'file';
  /** The templates to choose from; all, if left out. */
  among?: string[];
}

export function findTemplatesOf({ path, settings, document }: Opened, among?: string[]): Fitting {
  return templatesFor(path, document, settings.templates, among);
}

/** Where no parser would tell, a line without its semicolon would take the next one along. */
export function findHalfTypedLine(document: Document): HalfTyped | undefined {
  const { lines, language } = document;
  if (language.faultIn || !language.grammar || hasStatements(language.grammar)) return undefined;
  const found = document.reader().halfTypedIn?.({ start: 0, end: lines.length }, true);
  // Selectors may be wrapped in any way, so a missing comma shows nothing.
  return found?.isCertain && found.lacks !== 'comma' ? found : undefined;
}

export function applyTemplate(
  name: string,
  file: Opened,
  watch: Watch,
  isKept = false,
): { text: Document; message: string } {
  const { document, settings } = file;
  const notes = new Set<string>();
  const context = { ...createContext(file, watch, notes), isKept };
  const { target } = findTarget(document, { selections: [[0, 0, 0, 0]], layout: {}, scope: 'file', settings });
  const result = runStep({ document, target }, { op: 'sort', by: { template: name } }, context);
  if (result.tally.changed) document.language.check?.(document.lines, result.state.document.lines, context.note);
  return { text: result.state.document, message: [messageOf(result), ...notes].join('; ') };
}

/** Refuses a file that the template could harm, or would only seem to find in order. */
function checkSortable(name: string, { document, path, settings, source }: Opened): void {
  const { lines, language } = document;
  const kind = mappingKindOf(fileTemplateNamed(name, settings.templates) ?? {}, language, path);
  if (!(kind === 'keys' ? hasKeys(language.grammar) : language.grammar))
    throw new Refusal(`Lineup cannot read the ${kind} of this format, so the template ${quote(name)} cannot sort it.`);
  const untouchable = language.whyUntouchable?.(lines);
  if (untouchable) throw new Refusal(untouchable);
  checkSound(document, quote(baseName(source.fileName)));
  const halfTyped = findHalfTypedLine(document);
  if (halfTyped) throw new Refusal(`Line ${halfTyped.line + 1} ${describeHalfTyped(halfTyped)}. Complete it first.`);
}

const NO_TEMPLATE =
  'No template is for this file. Choose an order with Sort by Template, or add one to the setting "lineup.templates" with Save Selection as Template.';

export function sortFile(job: FileJob, watch: Watch, shelf = new Shelf()): Outcome {
  return outcomeOf(() => {
    const file = shelf.open(job);
    const { names, faults } = findTemplatesOf(file, job.among);
    if (names.length === 0)
      throw faults.length > 0 ? new Refusal(faults[0]) : new Refusal(NO_TEMPLATE, [], 'noTemplate');
    checkSortable(names[0], file);
    const { text, message } = applyTemplate(names[0], file, watch);
    return {
      ok: true,
      message: [message, ...faults].join('. '),
      edits: editsBetween(file.document.lines, text, job.source.eol),
      selections: [],
    };
  });
}
