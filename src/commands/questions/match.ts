import type { Key } from '../../core/keys/key';
import { wordAround } from '../../core/pointing/pointedPart';
import { readFieldMatch } from '../../core/pointing/typed';
import type { Arguments } from '../../core/steps/recipe';
import { forward } from '../../core/util/selection';
import { counted, quote } from '../../core/util/wording';
import { withValue } from '../../editor/picker';
import { patternRow } from '../patternRow';
import { askFor, caseToggle, recentRows, type Answer, type Asking } from './question';

const MODES = {
  contains: 'Contains',
  word: 'Has the word',
  prefix: 'Starts with',
  suffix: 'Ends with',
  exact: 'Is exactly',
  regex: 'Matches the pattern',
};
const NEIGHBOURS = [1, 3];
const LONGEST_OFFER = 200;

/** The text selected inside a line, and else the word at the cursor. */
function pointedText({ session }: Asking): { selected: string; word: string } {
  const { lines, selections } = session.file().excerpt();
  const [line, from, last, to] = forward(selections[0]);
  if (last > line || selections.length > 1) return { selected: '', word: '' };
  const text = lines.at(line);
  const { start, end } = wordAround(text, from);
  const short = (part: string): string => (part.length > LONGEST_OFFER ? '' : part);
  return { selected: short(text.slice(from, to)), word: short(text.slice(start, end)) };
}

/** With nothing typed: the recent answers, then the word at the cursor. */
function offers(asking: Asking, word: string, rowFor: (text: string) => Answer): Answer[] {
  const recent = recentRows(asking);
  const atCursor = word ? [{ ...rowFor(word), description: 'at the cursor', icon: 'whole-word' }] : [];
  return [...recent, ...atCursor.filter((row) => !recent.some(({ label }) => label === row.label))];
}

export function askMatch(asking: Asking): Promise<Arguments> {
  const { known } = asking;
  const { selected, word } = pointedText(asking);
  const ignoreCase = caseToggle(asking, known.ignoreCase !== false);
  const modes = (Object.keys(MODES) as (keyof typeof MODES)[]).filter((mode) => (known.mode ?? mode) === mode);
  const rowsFor = (match: string, field?: { name: string; by: Key }): Answer[] =>
    modes.map((mode) => {
      const value = {
        match,
        ...(field && { by: field.by }),
        ...(mode !== 'contains' && { mode }),
        ...((!ignoreCase.isOn || known.ignoreCase === false) && { ignoreCase: ignoreCase.isOn }),
      };
      const verb = field ? `${field.name} ${MODES[mode].toLowerCase()}` : MODES[mode];
      const row = { label: `${verb} ${quote(match)}${ignoreCase.isOn ? '' : ', matching case'}`, value };
      return mode === 'regex' ? patternRow(match, row) : row;
    });
  const withNeighbours = (rows: Answer[]): Answer[] =>
    rows.concat(
      (asking.op === 'filter' && known.context === undefined ? NEIGHBOURS : []).map((context) => ({
        ...withValue(rows[0], (value) => ({ ...value, context })),
        label: `${rows[0].label}, and ${counted(context, 'neighbour')} on each side`,
      })),
    );
  const { to, remove } = { ...asking.defaults, ...known };
  const opposite = asking.op === 'move' ? { to: to === 'last' ? 'first' : 'last' } : { remove: !remove };
  function typedRows(typed: string): Answer[] {
    const field = known.by ? undefined : readFieldMatch(typed, asking.session.overview().probe);
    const [first, ...rest] = field ? [...rowsFor(field.match, field), rowsFor(typed)[0]] : rowsFor(typed);
    const label = `${field ? `${field.name} does` : 'Does'} not contain ${quote(field?.match ?? typed)}`;
    const negated = modes[0] === 'contains' ? [{ label, tag: opposite, value: { ...first.value, ...opposite } }] : [];
    return withNeighbours([first, ...rest, ...negated]);
  }
  // Keep and Remove share their recent answers, so a row that swaps the two is not kept.
  return askFor(
    asking,
    {
      placeholder: 'Type the text or pattern to look for',
      // Items that are selected are the list to move in, and not the text to look for.
      typed: asking.op === 'move' && asking.session.overview().areItemsSelected ? '' : selected,
      toggles: [ignoreCase],
      rows: (typed) => (typed ? typedRows(typed) : offers(asking, word, (text) => rowsFor(text)[0])),
    },
    ({ tag }) => tag !== opposite,
  );
}

export function askRelevance(asking: Asking): Promise<Arguments> {
  const { selected, word } = pointedText(asking);
  const rowFor = (relevance: string): Answer => ({
    label: `Closest to ${quote(relevance)}`,
    value: { by: { relevance } },
  });
  return askFor(asking, {
    placeholder: 'Type the search text',
    typed: selected,
    rows: (typed) => (typed.trim() ? [rowFor(typed)] : offers(asking, word, rowFor)),
  });
}
