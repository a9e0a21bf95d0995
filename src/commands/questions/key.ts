// The question for a key: of a sort, a group, a count, or of duplicates.
import { describePlace, describeType } from '../../core/keys/describe';
import { hasPlace, keyList, type Key, type Keys } from '../../core/keys/key';
import { layoutIn } from '../../core/options/layout';
import { inferType } from '../../core/pointing/inferType';
import type { Probe } from '../../core/pointing/probe';
import { keysByName } from '../../core/pointing/rareKeys';
import { samenessOf, type Removals } from '../../core/pointing/sameness';
import { sampleValues, suggestKeys, type Purpose, type Suggestion } from '../../core/pointing/suggest';
import type { Arguments } from '../../core/steps/recipe';
import { lazy } from '../../core/util/lazy';
import { capitalized, formatCount, quote } from '../../core/util/wording';
import { filterRows, type Row, type Toggle } from '../../editor/picker';
import { patternRow } from '../patternRow';
import { type KeyChoice, typedVariants } from './keyVariants';
import { caseToggle, directionToggle, probeOf, recentRows, sampleText, type Asking } from './question';

type KeyRow = Row<KeyChoice>;

function keyRow(label: string, key: Key, samples: string[], purpose: Purpose): KeyRow {
  // Without a place, the label already names the type.
  const type = purpose === 'order' && hasPlace(key) ? `as ${describeType(key)}` : undefined;
  return { label, description: [type, sampleText(samples)].filter(Boolean).join('  —  '), value: { keys: [key] } };
}

function suggestionRow({ name, key, more = [], layout, samples }: Omit<Suggestion, 'role'>, purpose: Purpose): KeyRow {
  return { ...keyRow(name, key, samples, purpose), value: { keys: [key, ...more], options: layout } };
}

function describeRemovals(removals: Removals | undefined, { onlyShows }: Asking): string | undefined {
  if (!removals) return undefined;
  const { removed, among } = removals;
  return `${onlyShows ? 'finds' : 'removes'} ${removed > 0 ? formatCount(removed) : 'none'}${among ? ` of the first ${formatCount(among)}` : ''}`;
}

/** What typed text may mean: a field, a count or a range of characters, a separator or a pattern. */
function typedRows(typed: string, probe: Probe, purpose: Purpose): KeyRow[] {
  const [, from, to] = /^([1-9]\d{0,3})-([1-9]\d{0,3})?$/.exec(typed) ?? [];
  const columns: Key[] = from ? [{ chars: [from, to].filter(Boolean).map(Number) }] : [];
  const places: Key[] = /^-?[1-9]\d{0,5}$/.test(typed)
    ? [{ field: Number(typed) }, Number(typed) > 0 ? { prefix: Number(typed) } : { suffix: -Number(typed) }]
    : [...columns, { prefix: typed }, { suffix: typed }];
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
function groupSwitches(
  { op, known }: Asking,
  probe: Probe,
  isByTopic: boolean,
): { toggles: Toggle[]; options: () => Arguments } {
  if (op !== 'group') return { toggles: [], options: () => ({}) };
  const gather: Toggle = {
    isOn: !(known.adjacent ?? !isByTopic),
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
  const sameness = ['dedupe', 'compare'].includes(asking.op) ? samenessOf(session.overview(), probe) : undefined;
  const suggestions = sameness?.suggestions ?? suggestKeys(probe, purpose, session.overview().rawLines);
  const suggested = suggestions.map((suggestion) => suggestionRow(suggestion, purpose));
  const byName = lazy(() =>
    keysByName(purpose === 'order')
      .filter(({ key }) => !suggestions.some((shown) => JSON.stringify(shown.key) === JSON.stringify(key)))
      .map((candidate) => suggestionRow({ ...candidate, samples: sampleValues(probe, candidate.key) }, purpose)),
  );
  const isOffered = ({ regex, template }: Key): boolean =>
    [{}, ...[...suggestions, ...keysByName(false)].map(({ key }) => key)].some(
      (key: Key) => key.regex === regex && key.template === template,
    );
  /** A user's pattern may not run on this thread, so its row has no count. */
  const effectOf = (keys: Key[]): string | undefined =>
    asking.op === 'dedupe' && keys.every(isOffered)
      ? describeRemovals(sameness?.countRemovals(keys), asking)
      : undefined;
  const group = groupSwitches(asking, probe, suggestions[0].isTopic === true);
  let chosenOptions: Arguments = {};
  const answerOf = (keys: Key[], options?: Arguments): Arguments => ({
    by: keys.length === 1 ? keys[0] : keys,
    ...group.options(),
    ...chosenOptions,
    ...options,
  });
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
      const marks = [
        direction.isOn && ', descending',
        ignoreCase.isOn && ', ignoring case',
        group.toggles.at(0)?.isOn && ', gathered',
      ]
        .filter((mark) => mark && !row.label.includes(mark))
        .join('');
      return {
        ...row,
        label: row.label + marks,
        description: [effectOf([...chosen, ...keys]), row.description].filter(Boolean).join('  —  '),
        value: { ...row.value, keys },
        alternative: { icon: 'add', tooltip: `${then} another key…`, value: { ...row.value, keys, goesOn: true } },
      };
    };
    const recent = recentRows(asking)
      .filter((row) => chosen.length === 0 && !suggested.some(({ label }) => label === row.label))
      .map((row): KeyRow => ({
        label: row.label,
        icon: row.icon,
        section: 'Recent',
        value: { keys: keyList(row.value?.by as Keys), options: layoutIn(row.value ?? {}) },
      }))
      .map((row, at) => (at === 0 ? row : { ...row, section: undefined }));
    const byLabel = (typed: string): KeyRow[] => {
      const rows = [...suggested, ...(/\p{L}{3}/u.test(typed) ? byName() : [])];
      const all = new Map([...rows, ...typedVariants(rows, typed, asking.op, purpose)].map((row) => [row.label, row]));
      return filterRows([...all.values()], typed, false);
    };
    // A digit is a field and a mark is a separator, but the sign of a tag names that tag.
    const isWord = (typed: string): boolean => /\p{L}|^[#@+]$/u.test(typed);

    const { row, value } = await session.pickRow<KeyChoice>({
      title: chosen.length === 0 ? asking.title : `${labels.join(', ')}, ${then.toLowerCase()}`,
      extras: chosen.length === 0 ? undefined : 'layout',
      hasNoResult: asking.onlyShows,
      placeholder: 'Choose a key, or type a field number, a separator or a pattern',
      toggles: [...(purpose === 'order' ? [direction] : []), ignoreCase, ...group.toggles],
      rows: (typed) =>
        (typed
          ? [...(isWord(typed) ? byLabel(typed) : []), ...typedRows(typed, probe, purpose)]
          : [...suggested, ...recent]
        ).map(switched),
      workFor: ({ keys, options }) => asking.workFor(answerOf([...chosen, ...keys], options)),
    });
    chosen.push(...value.keys);
    chosenOptions = { ...chosenOptions, ...value.options };
    labels.push(row.label);
    goesOn = value.goesOn === true;
  }
  session.history.addAnswer(asking.name, {
    label: labels.join(`, ${then.toLowerCase()} `),
    answer: { by: chosen, ...layoutIn(chosenOptions) },
  });
  return answerOf(chosen);
}
