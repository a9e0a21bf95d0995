// Sort by Selected Part.
import type { Job } from '../run/job';
import { describePlace, describeType } from '../keys/describe';
import { keyList, type Key } from '../keys/key';
import type { RunContext } from '../run/context';
import { startingLayout } from '../run/runRecipe';
import type { Opened } from '../run/shelf';
import { runTurns, type Turn } from '../run/turns';
import type { Step } from '../steps';
import type { StepResult } from '../run/stepTally';
import type { Recipe } from '../steps/recipe';
import { Refusal } from '../util/refusal';
import { findTarget } from '../scope/findTarget';
import { documentAt } from '../scope/guest';
import { endOf, forward, startOf, type Position, type Selection } from '../util/selection';
import { aimAtEach, aimAtOne } from './aim';

export interface ExampleRun {
  turns: Turn[];
  /** On the same characters, so that a second run points at the same thing. */
  selections: Selection[];
  /** One that finds the same key without pointing, if there is one. */
  recipe?: Recipe;
}

export function sortByExample(job: Job & Opened, inFile: RunContext): ExampleRun {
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
  const recipeFor = (descending: boolean): Recipe => ({
    ...job.recipe,
    ...(items && { items }),
    steps: [
      { op: 'sort', by: tieBreakers.length > 0 ? [key, ...tieBreakers] : key, ...(descending && { descending }) },
    ],
  });
  const layout = startingLayout(recipeFor(false));
  const found = layout.in ? findTarget(document, { selections: ranges, layout, settings: job.settings }) : start;
  const sorted = (descending: boolean): Turn[] =>
    runTurns(recipeFor(descending), found, { ...context, pointedParts: parts });
  const isChanged = (turns: Turn[]): boolean => turns.some(({ results }) => results[0].tally.changed);

  let descending = given.descending ?? false;
  let turns = sorted(descending);
  if (!isChanged(turns) && given.descending === undefined) turns = sorted((descending = true));
  const direction = descending && isChanged(turns) ? ', descending' : '';
  const how = ` by ${describePlace(extra) ?? aim.name} as ${describeType(key)}${direction}`;
  const told = (result: StepResult): StepResult =>
    result.isExplained ? result : { ...result, summary: (...words) => result.summary(...words) + how };
  const follow = (position: Position): Position => turns[turns.length - 1].end.document.follow(position) ?? position;
  return {
    turns: turns.map((turn) => ({ ...turn, results: turn.results.map(told) })),
    selections: job.source.selections.map((selection) => [...follow(startOf(selection)), ...follow(endOf(selection))]),
    recipe: parts ? undefined : recipeFor(descending),
  };
}
