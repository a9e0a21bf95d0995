// A whole file in the order of its template: when asked, or because a setting keeps it so.
import { type Fitting, templatesFor } from '../fileTemplates/fitting';
import { checkSound, faultLineOf } from '../fileTemplates/sound';
import { hasStatements } from '../items/blocks/grammar';
import { type Language, PLAIN_REQUEST } from '../items/language';
import type { HalfTyped } from '../items/siblings';
import { fileOf, type Problem } from '../job';
import { fileTemplateNamed } from '../fileTemplates/stored';
import { regionOf, linesOf } from '../target/region';
import type { Traced } from '../target/state';
import { mappingKindOf } from '../running/byTemplate';
import { runRecipe } from '../running/runRecipe';
import { messageOf } from '../steps/application';
import { Refusal } from '../support/refusal';
import { conflictsIn } from '../text/conflicts';
import { areEqual } from '../text/lines';
import type { Watch } from '../text/patterns';
import { quote } from '../text/wording';
import { WHOLE_FILE, type MarkedJob } from './job';

export const NO_TEMPLATE =
  'No template is for this file. Add one with "files" to the setting "lineup.templates", or choose one with Sort by Template.';

function sortedBy(
  name: string,
  lines: string[],
  language: Language,
  job: MarkedJob,
  watch: Watch,
): { text: Traced; message: string } {
  const notes = new Set<string>();
  const setup = {
    ...job.settings,
    language,
    watch,
    file: fileOf(job.source),
    layout: {},
    seed: 0,
    note: (text: string): void => void notes.add(text),
  };
  // Marked regions are left to their own recipes.
  const region = { ...regionOf(linesOf(lines), [], 'document'), isMarked: true };
  const [result] = runRecipe({ steps: [{ op: 'sort', by: { template: name } }] }, { lines, region }, setup);
  if (result.tally.changed) language.check?.(lines, result.state.lines, setup.note);
  return { text: result.state, message: [messageOf(result), ...notes].join('; ') };
}

/** `names` are the templates to choose from; all, if left out. */
function fitting(lines: string[], language: Language, { source, settings }: MarkedJob, names?: string[]): Fitting {
  return templatesFor(fileOf(source).path, () => lines, language, settings.templates, names);
}

export function sortedFile(
  lines: string[],
  language: Language,
  job: MarkedJob,
  watch: Watch,
): { text: Traced; message: string } {
  const {
    names: [name],
    faults,
  } = fitting(lines, language, job, job.task === 'file' ? undefined : job.kept);
  if (name === undefined) throw new Refusal(faults.at(0) ?? NO_TEMPLATE);
  const kind = mappingKindOf(fileTemplateNamed(name, job.settings.templates) ?? {}, language, fileOf(job.source).path);
  if (!(kind === 'keys' ? language.grammar?.entry : language.grammar))
    throw new Refusal(`Lineup cannot read the ${kind} of this format, so the template ${quote(name)} cannot sort it.`);
  const untouchable = language.whyUntouchable?.(lines);
  if (untouchable) throw new Refusal(untouchable);
  checkSound(lines, language, 'This file');
  const halfTyped = halfTypedLine(lines, language);
  if (halfTyped)
    throw new Refusal(
      `Line ${halfTyped.line + 1} lacks ${halfTyped.lacks}, so it looks half typed. Complete it first.`,
    );
  const { text, message } = sortedBy(name, lines, language, job, watch);
  return { text, message: [message, ...faults].join('. ') };
}

/** Where no parser would tell, a line without its semicolon would take the next one along. */
function halfTypedLine(lines: string[], language: Language): HalfTyped | undefined {
  if (language.faultIn || !language.grammar || hasStatements(language.grammar)) return undefined;
  const found = language.reader(lines, PLAIN_REQUEST).halfTypedIn?.({ start: 0, end: lines.length }, true);
  // Selectors may be wrapped in any way, so a missing comma shows nothing.
  return found?.isCertain && !found.lacks.includes('comma') ? found : undefined;
}

/** What a setting asks of the file: its new text, or a problem, or both. */
export function keptFile(
  lines: string[],
  language: Language,
  job: MarkedJob,
  watch: Watch,
): { text?: Traced; problem?: Problem } {
  const {
    names: [name],
    faults: [fault],
  } = job.kept?.length ? fitting(lines, language, job, job.kept) : { names: [], faults: [] };
  if (name === undefined) return { problem: fault ? { line: 0, message: fault } : undefined };
  const [conflict] = conflictsIn(lines).markers;
  if (conflict !== undefined)
    return {
      problem: {
        line: conflict,
        message: 'This file has a merge conflict, so it is not put in order. Resolve the conflict first.',
      },
    };
  // Its language's own checks tell of that.
  if (faultLineOf(lines, language) !== undefined) return {};
  const halfTyped = halfTypedLine(lines, language);
  if (halfTyped)
    return {
      problem: {
        line: halfTyped.line,
        message: `This line lacks ${halfTyped.lacks}, so it looks half typed. Until it is complete, a save leaves the file alone.`,
      },
    };
  try {
    const { text } = sortedBy(name, lines, language, job, watch);
    if (areEqual(text.lines, lines)) return {};
    const line = lines.findIndex((own, at) => own !== text.lines[at]);
    return { text, problem: { line, message: `Out of order by the template ${quote(name)}.`, region: WHOLE_FILE } };
  } catch (error) {
    if (error instanceof Refusal) return { problem: { line: 0, message: error.message } };
    throw error;
  }
}
