// Sort by Selected Part.
import type { Job } from '../job';
import { describePlace, describeType } from '../keys/describe';
import { keyList, type Key } from '../keys/key';
import type { RunContext } from '../running/context';
import type { Round } from '../running/rounds';
import { startingLayout } from '../running/runRecipe';
import { runStep } from '../running/runStep';
import type { Opened } from '../running/shelf';
import type { Step } from '../steps';
import type { StepResult } from '../steps/application';
import type { Recipe } from '../steps/recipe';
import { Refusal } from '../support/refusal';
import { adaptTarget, findTarget } from '../target/findTarget';
import { documentAt } from '../target/guest';
import type { State } from '../target/target';
import { withoutPunctuation } from '../text/lines';
import { forward, type Selection } from '../text/selection';
import { aimAtEach, aimAtOne } from './aim';

export interface ExampleRound extends Round {
  selections: Selection[];
  recipe?: Recipe;
}

/** The selections, each on the line that its own has moved to, so that a second run points at the same thing. */
function followLines(before: State, after: State, selections: Selection[]): Selection[] {
  const places = new Map<string, number[]>(
    selections.map(([line]) => [withoutPunctuation(before.document.lines[line]), []]),
  );
  for (const { start, end } of [...after.target.spans].reverse()) {
    for (let line = end - 1; line >= start; line--)
      places.get(withoutPunctuation(after.document.lines[line]))?.push(line);
  }
  const movedTo = new Map<number, number>();
  return selections.map(([old, anchor, , active]) => {
    const line =
      movedTo.get(old) ??
      places.get(withoutPunctuation(before.document.lines[old]))?.pop() ??
      Math.min(old, after.document.lines.length - 1);
    movedTo.set(old, line);
    return [line, anchor, line, active];
  });
}

export function sortByExample(job: Job & Opened, inFile: RunContext): ExampleRound {
  const document = documentAt(job.document, job.source.selections, 'list');
  const context = { ...inFile, language: document.language, layout: startingLayout(job.recipe) };
  const ranges = job.source.selections.map(forward);
  if (ranges.some(([first, , last]) => last > first)) {
    throw new Refusal(
      'The selection spans lines. Select the part to sort by inside one line, or one part in each line.',
    );
  }
  const isOneLine = ranges.every(([line]) => line === ranges[0][0]);
  const { start, parts, items, ...aim } = isOneLine
    ? aimAtOne(document, ranges[0], context)
    : aimAtEach(job, document, ranges, context);

  const given = job.recipe.steps[0] as Extract<Step, { op: 'sort' }>;
  const [extra, ...ownTieBreakers] = keyList(given.by);
  const tieBreakers = [...(aim.more ?? []), ...ownTieBreakers];
  const key: Key = { ...aim.key, ...extra };
  if (extra.as || extra.template || extra.relevance) Object.assign(key, { as: extra.as, template: extra.template });
  const stepFor = (descending: boolean): Step => ({
    op: 'sort',
    by: tieBreakers.length > 0 ? [key, ...tieBreakers] : key,
    ...(descending && { descending }),
  });
  const layout = items ? { ...context.layout, items } : context.layout;
  if (layout.in) start.target = findTarget(document, { selections: ranges, layout, settings: job.settings }).target;
  if (layout.items === 'keys') start.target = adaptTarget(start, layout, layout);
  const sorted = (descending: boolean): StepResult =>
    runStep(start, stepFor(descending), { ...context, layout, pointedParts: parts });

  let descending = given.descending ?? false;
  let result = sorted(descending);
  if (!result.tally.changed && given.descending === undefined) result = sorted((descending = true));
  const direction = descending && result.tally.changed ? ', descending' : '';
  const how = ` by ${describePlace(extra) ?? aim.name} as ${describeType(key)}${direction}`;
  return {
    start,
    results: [{ ...result, summary: (tense) => result.summary(tense) + (result.isExplained ? '' : how) }],
    selections: followLines(start, result.state, job.source.selections),
    recipe: parts ? undefined : { ...job.recipe, ...(items && { items }), steps: [stepFor(descending)] },
  };
}
