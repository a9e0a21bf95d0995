import { templatesFor } from './templates/fitting';
import { mappingKindOf } from './templates/startSort';
import { fileTemplateNamed } from './templates/stored';
import { hasKeys } from './lists/mappings/keys';
import { outcomeOf, type Job, type Outcome } from './run/job';
import { performJob } from './runJob';
import { Shelf, type Opened } from './run/shelf';
import type { Recipe } from './steps/recipe';
import { Refusal } from './util/refusal';
import type { Watch } from './util/patterns';
import { quote } from './util/wording';

// The core's entry for a whole file in the order of its template.

export interface FileJob extends Pick<Job, 'source' | 'settings'> {
  task: 'file';
  /** The templates to choose from; all, if left out. */
  among?: string[];
}

/** The job that sorts the file by this template. */
export function jobOfTemplate(template: string, file: Opened): Job & Opened {
  const recipe: Recipe = { steps: [{ op: 'sort', by: { template } }] };
  return { ...file, source: { ...file.source, selections: [[0, 0, 0, 0]] }, recipe, seed: 0 };
}

const NO_TEMPLATE =
  'No template is for this file. Choose an order with Sort by Template, or add one to the setting "lineup.templates" with Save Selection as Template.';

export function sortFile(job: FileJob, watch: Watch, shelf = new Shelf()): Outcome {
  return outcomeOf(() => {
    const file = shelf.open(job);
    const { document, path, settings } = file;
    const { names, faults } = templatesFor(path, document, settings.templates, job.among);
    if (names.length === 0)
      throw faults.length > 0 ? new Refusal(faults[0]) : new Refusal(NO_TEMPLATE, [], 'noTemplate');
    const { grammar } = document.language;
    const kind = mappingKindOf(fileTemplateNamed(names[0], settings.templates) ?? {}, document.language, path);
    if (!(kind === 'keys' ? hasKeys(grammar) : grammar))
      throw new Refusal(
        `Lineup cannot read the ${kind} of this format, so the template ${quote(names[0])} cannot sort it.`,
      );
    const { message, edits } = performJob(jobOfTemplate(names[0], file), watch);
    return { ok: true, message: [message, ...faults].join('. '), edits, selections: [] };
  });
}
