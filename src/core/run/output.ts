// A result that goes to a new editor or the clipboard, and leaves the document alone.
import type { Output } from './job';
import { stepName, type Recipe } from '../steps/recipe';
import { Refusal } from '../util/refusal';
import { rangesOf } from '../scope/region';
import type { State } from '../scope/target';

const WHERE = { editor: 'in a new editor', clipboard: 'on the clipboard' };

/** Nothing if the result goes into the document. */
export function destinationOf({ steps, output }: Recipe): Output['to'] | undefined {
  const early = steps.slice(0, -1).findIndex((step) => step.output !== undefined);
  if (early >= 0)
    throw new Refusal(
      `${stepName(early, steps[early].op)} has "output", but its result goes to the next step. Put "output" on the last step.`,
    );
  const to = steps[steps.length - 1].output ?? output;
  return to === 'document' ? undefined : to;
}

/** The text that was worked on, as it is in these states. Each line has its line ending. */
export function outputOf(to: Output['to'], states: State[], eol: string): Output {
  const texts = states.flatMap((state) =>
    rangesOf(state).map(([first, from, last, end]) => {
      const own = state.document.lines.slice(first, last + 1);
      own[own.length - 1] = own[own.length - 1].slice(0, end);
      return own.join(eol).slice(from) + eol;
    }),
  );
  return { to, text: texts.join('') };
}

export function describeOutput(to: Output['to']): string {
  return `the result is ${WHERE[to]}, and the document is unchanged`;
}
