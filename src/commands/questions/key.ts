// Sort by…, Group by Key… and Remove Duplicates by Key…
import { describePlace, describeType } from '../../core/keys/describe';
import { hasPlace, keyList, type Key, type Keys } from '../../core/keys/key';
import type { Arguments } from '../../core/steps/recipe';
import { inferType } from '../../core/pointing/inferType';
import type { Probe } from '../../core/pointing/probe';
import { sampleValues, suggestKeys, type Purpose } from '../../core/pointing/suggest';
import { capitalized, quote } from '../../core/text/wording';
import { filterRows, type Row, type Toggle } from '../../editor/picker';
import { patternRow } from '../patternRow';
import { caseToggle, directionToggle, probeOf, recentRows, sampleText, type Asking } from './question';

interface Pick {
  keys: Key[];
  /** Another key follows. */
  goesOn?: boolean;
}

type KeyRow = Row<Pick>;

function keyRow(label: string, key: Key, samples: string[], purpose: Purpose): KeyRow {
  // Without a place, the label already names the type.
  const type = purpose === 'order' && hasPlace(key) ? `as ${describeType(key)}` : undefined;
  return { label, description: [type, sampleText(samples)].filter(Boolean).join('  —  '), value: { keys: [key] } };
}

/** What typed text may mean: a field, a count of characters, a separator or a pattern. */
function typedRows(typed: string, probe: Probe, purpose: Purpose): KeyRow[] {
  const places: Key[] = /^-?[1-9]\d{0,5}$/.test(typed)
    ? [{ field: Number(typed) }, Number(typed) > 0 ? { prefix: Number(typed) } : { suffix: -Number(typed) }]
    : [{ prefix: typed }, { suffix: typed }];
  const literal = places.flatMap((place) => {
    const samples = sampleValues(probe, place);
    const key = purpose === 'order' ? { ...place, ...inferType(samples, probe.locale) } : place;
    return samples.length > 0 ? [keyRow(capitalized(describePlace(place) ?? ''), key, samples, purpose)] : [];
  });
  // A typed pattern is run only by the preview, on its own thread, so it has no samples here.
  const types: Key[] = purpose === 'order' ? [{}, { as: 'number' }, { as: 'date' }] : [{}];
  const patterns = types.map((type) =>
    patternRow(typed, keyRow(`Pattern ${quote(typed)}`, { regex: typed, ...type }, [], purpose)),
  );
  return [...literal, ...(patterns[0].value ? patterns : patterns.slice(0, 1))];
}

/** The switches that only grouping has, and the options that they stand for. */
function groupSwitches({ op, known }: Asking, probe: Probe): { toggles: Toggle[]; options: () => Arguments } {
  if (op !== 'group') return { toggles: [], options: () => ({}) };
  const gather: Toggle = {
    isOn: known.adjacent === false,
    look: (isOn) =>
      isOn
        ? { icon: 'group-by-ref-type', tooltip: 'Gathering from the whole list. Switch to consecutive lines' }
        : { icon: 'list-flat', tooltip: 'Consecutive lines only. Switch to gathering from the whole list' },
  };
  const style = probe.list.strictFormat && known.style === undefined ? { style: 'spaced' } : {};
  return {
    toggles: [gather],
    options: () => ({ ...style, ...(gather.isOn || known.adjacent !== undefined ? { adjacent: !gather.isOn } : {}) }),
  };
}

export async function askKeys(asking: Asking, purpose: Purpose): Promise<Arguments> {
  const { session } = asking;
  const probe = probeOf(asking);
  const suggested = suggestKeys(probe, session.settings().templates, purpose).map(({ name, key, samples }) =>
    keyRow(name, key, samples, purpose),
  );
  const group = groupSwitches(asking, probe);
  const answerOf = (keys: Key[]): Arguments => ({ by: keys.length === 1 ? keys[0] : keys, ...group.options() });
  const then = purpose === 'order' ? 'Then by' : 'And by';

  const [chosen, labels]: [Key[], string[]] = [[], []];
  for (let goesOn = true; goesOn;) {
    const [direction, ignoreCase] = [directionToggle(asking), caseToggle(false)];
    const switched = (row: KeyRow): KeyRow => {
      if (!row.value) return row;
      const isDescending =
        purpose === 'order' && (direction.isOn || asking.known.descending !== undefined)
          ? { descending: direction.isOn }
          : {};
      const keys = row.value.keys.map((key) => ({
        ...key,
        ...isDescending,
        ...(ignoreCase.isOn && { ignoreCase: true }),
      }));
      const marks = [direction.isOn && ', descending', ignoreCase.isOn && ', ignoring case']
        .filter((mark) => mark && !row.label.includes(mark))
        .join('');
      return {
        ...row,
        label: row.label + marks,
        value: { keys },
        alternative: { icon: 'add', tooltip: `${then} another key…`, value: { keys, goesOn: true } },
      };
    };
    const recent = recentRows(asking)
      .filter((row) => chosen.length === 0 && !suggested.some(({ label }) => label === row.label))
      .map((row): KeyRow => ({
        label: row.label,
        icon: row.icon,
        section: 'Recent',
        value: { keys: keyList(row.value?.by as Keys) },
      }))
      .map((row, at) => (at === 0 ? row : { ...row, section: undefined }));
    const byLabel = (typed: string): KeyRow[] =>
      filterRows(suggested, typed).filter(({ label }) => label.toLowerCase().includes(typed.trim().toLowerCase()));
    const isWord = (typed: string): boolean => /\p{L}/u.test(typed);

    const { row, value } = await session.pickRow<Pick>({
      title: chosen.length === 0 ? asking.title : `${labels.join(', ')}, ${then.toLowerCase()}`,
      placeholder: 'Choose a key, or type a field number, a separator or a pattern',
      toggles: [...(purpose === 'order' ? [direction] : []), ignoreCase, ...group.toggles],
      rows: (typed) =>
        (typed
          ? [...(isWord(typed) ? byLabel(typed) : []), ...typedRows(typed, probe, purpose)]
          : [...suggested, ...recent]
        ).map(switched),
      workFor: ({ keys }) => asking.workFor(answerOf([...chosen, ...keys])),
    });
    chosen.push(...value.keys);
    labels.push(row.label);
    goesOn = value.goesOn === true;
  }
  session.history.addAnswer(asking.name, { label: labels.join(`, ${then.toLowerCase()} `), answer: { by: chosen } });
  return answerOf(chosen);
}
