// The core's entry for a whole file in the order of its template.
import { editsBetween } from './edit/edits';
import { type Fitting, templatesFor } from './fileTemplates/fitting';
import { checkSound } from './fileTemplates/sound';
import { mappingKindOf } from './fileTemplates/startSort';
import { fileTemplateNamed } from './fileTemplates/stored';
import { hasStatements } from './items/blocks/grammar';
import { describeHalfTyped } from './items/blocks/halfTyped';
import { PLAIN_REQUEST } from './items/language';
import { hasKeys } from './items/mappings/keys';
import type { HalfTyped } from './items/siblings';
import { type Job, fileOf, type Outcome, outcomeOf, type ReadFile, readFile } from './job';
import { createContext } from './running/context';
import { runStep } from './running/runStep';
import { messageOf } from './steps/application';
import { Refusal } from './support/refusal';
import { findTarget } from './target/findTarget';
import type { Traced } from './target/target';
import { baseName } from './text/paths';
import type { Watch } from './text/patterns';
import { quote } from './text/wording';

export interface FileJob extends Pick<Job, 'source' | 'settings'> {
  task: 'file';
  /** The templates to choose from; all, if left out. */
  among?: string[];
}

export function findTemplatesOf({ source, settings, lines, language }: ReadFile, among?: string[]): Fitting {
  return templatesFor(fileOf(source).path, () => lines, language, settings.templates, among);
}

/** Where no parser would tell, a line without its semicolon would take the next one along. */
export function findHalfTypedLine({ lines, language }: ReadFile): HalfTyped | undefined {
  if (language.faultIn || !language.grammar || hasStatements(language.grammar)) return undefined;
  const found = language.reader(lines, PLAIN_REQUEST).halfTypedIn?.({ start: 0, end: lines.length }, true);
  // Selectors may be wrapped in any way, so a missing comma shows nothing.
  return found?.isCertain && found.lacks !== 'comma' ? found : undefined;
}

export function applyTemplate(
  name: string,
  file: ReadFile,
  watch: Watch,
  isKept = false,
): { text: Traced; message: string } {
  const { lines, language, settings } = file;
  const notes = new Set<string>();
  const context = { ...createContext(file, language, watch, notes), isKept };
  const { target } = findTarget(lines, language, { selections: [[0, 0, 0, 0]], layout: {}, scope: 'file', settings });
  const result = runStep({ lines, target }, { op: 'sort', by: { template: name } }, context);
  if (result.tally.changed) language.check?.(lines, result.state.lines, context.note);
  return { text: result.state, message: [messageOf(result), ...notes].join('; ') };
}

/** Refuses a file that the template could harm, or would only seem to find in order. */
function checkSortable(name: string, file: ReadFile): void {
  const { lines, language, settings, source } = file;
  const kind = mappingKindOf(fileTemplateNamed(name, settings.templates) ?? {}, language, fileOf(source).path);
  if (!(kind === 'keys' ? hasKeys(language.grammar) : language.grammar))
    throw new Refusal(`Lineup cannot read the ${kind} of this format, so the template ${quote(name)} cannot sort it.`);
  const untouchable = language.whyUntouchable?.(lines);
  if (untouchable) throw new Refusal(untouchable);
  checkSound(lines, language, quote(baseName(source.fileName)));
  const halfTyped = findHalfTypedLine(file);
  if (halfTyped) throw new Refusal(`Line ${halfTyped.line + 1} ${describeHalfTyped(halfTyped)}. Complete it first.`);
}

const NO_TEMPLATE =
  'No template is for this file. Choose an order with Sort by Template, or add one to the setting "lineup.templates" with Save Selection as Template.';

export function sortFile(job: FileJob, watch: Watch): Outcome {
  return outcomeOf(() => {
    const file = readFile(job);
    const { names, faults } = findTemplatesOf(file, job.among);
    if (names.length === 0)
      throw faults.length > 0 ? new Refusal(faults[0]) : new Refusal(NO_TEMPLATE, [], 'noTemplate');
    checkSortable(names[0], file);
    const { text, message } = applyTemplate(names[0], file, watch);
    return {
      ok: true,
      message: [message, ...faults].join('. '),
      edits: editsBetween(file.lines, text, job.source.eol),
      selections: [],
    };
  });
}
