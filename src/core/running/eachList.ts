// A recipe on the list around each cursor, inner lists first.
import { innermostLists } from '../target/atCursor';
import type { State, Traced } from '../target/state';
import type { StepResult } from '../steps/application';
import { runRecipe } from './runRecipe';
import type { RunContext } from './context';
import { mounted } from '../items/guests';
import { guestAt } from '../target/guest';
import type { Job } from '../job';
import type { Guest, Language } from '../items/language';
import { Refusal } from '../support/refusal';
import type { Selection } from '../text/selection';

export interface Round {
  start: State;
  results: StepResult[];
}

export function endOf({ results }: Round): State {
  return results[results.length - 1].state;
}

/** Where a line outside the round's region stands afterwards. */
function shifted(round: Round, line: number): number {
  const above = round.start.region.spans.findLastIndex(({ end }) => end <= line);
  if (above < 0 || round.start.lines.length === endOf(round).lines.length) return line;
  return line + endOf(round).region.spans[above].end - round.start.region.spans[above].end;
}

/** An expression without a list of its own is a part of its attribute. */
function guestWithList(guests: Guest[], lines: string[], cursor: Selection, host: Language): Guest | undefined {
  const guest = guestAt(guests, lines, [cursor], 'list');
  try {
    if (guest?.kind === 'expression')
      innermostLists(lines, [cursor], { language: mounted(guest, lines, host), isInsisted: true });
    return guest;
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

export function runAtEachCursor({ recipe, source, inOwnOrder }: Job, lines: string[], setup: RunContext): Round[] {
  const rounds: Round[] = [];
  for (let left = source.selections, text: Traced = { lines }; left.length > 0;) {
    // Cursors in different languages take turns.
    const { lines: current } = text;
    const guests = setup.language.guestsIn?.(current) ?? [];
    const guestOf = left.map((cursor) => guestWithList(guests, current, cursor, setup.language));
    const language = guestOf[0] ? mounted(guestOf[0], current, setup.language) : setup.language;
    const found = innermostLists(
      current,
      left.filter((_, at) => guestOf[at] === guestOf[0]),
      { ...setup, language },
    );
    const waiting = found.waiting.concat(left.filter((_, at) => guestOf[at] !== guestOf[0]));
    const start = { ...found.state, origins: text.origins };
    const imports = inOwnOrder ? found.imports : undefined;
    const round = { start, results: runRecipe(recipe, start, { ...setup, language, imports }) };
    rounds.push(round);
    text = endOf(round);
    left = waiting.map(([line, from, , to]) => [shifted(round, line), from, shifted(round, line), to]);
  }
  return rounds;
}
