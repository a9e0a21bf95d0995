// The question for a key: of a sort, a group, a count, or of duplicates.
import { describePlace } from '../../core/keys/describe';
import { hasPlace, keyList, type Key, type Keys } from '../../core/keys/key';
import { layoutIn } from '../../core/options/layout';
import { inferType } from '../../core/pointing/inferType';
import type { Candidate, Probe } from '../../core/pointing/probe';
import { keysByName, rareGroupings, versionsAt, withKeysByName } from '../../core/pointing/rareKeys';
import { samenessOf, type Removals } from '../../core/pointing/sameness';
import { sampleValues, suggestKeys, type Purpose } from '../../core/pointing/suggest';
import { readKeys, readDateFormat, readPrefixes } from '../../core/pointing/typed';
import type { Arguments } from '../../core/steps/recipe';
import { lazy } from '../../core/util/lazy';
import { capitalized, clip, formatCount, quote } from '../../core/util/wording';
import { filterRows, type Row, type Toggle } from '../../editor/picker';
import { patternRow } from '../patternRow';
import { type KeyChoice, typedVariants } from './keyVariants';
import { caseToggle, describeKey, directionToggle, probeOf, recentRows, type Asking } from './question';

type KeyRow = Row<KeyChoice>;

function keyRow(label: string, key: Key, samples: string[], purpose: Purpose): KeyRow {
  // Without a place, the label already names the type.
  return {
    label,
    description: describeKey(key, samples, purpose === 'order' && hasPlace(key)),
    value: { keys: [key] },
  };
}

function candidateRow(candidate: Candidate & { samples?: string[] }, probe: Probe, purpose: Purpose): KeyRow {
  const { name, key, more = [], layout, options, samples } = candidate;
  // The sample has the items of another layout, and knows no format.
  const values = samples ?? (layout?.items !== undefined || key.format ? [] : sampleValues(probe, key));
  return { ...keyRow(name, key, values, purpose), value: { keys: [key, ...more], options: { ...layout, ...options } } };
}

function describeRemovals(removals: Removals | undefined, { onlyShows }: Asking): string | undefined {
  if (!removals) return undefined;
  const { removed, among } = removals;
  return `${onlyShows ? 'finds' : 'removes'} ${removed > 0 ? formatCount(removed) : 'none'}${among ? ` of the first ${formatCount(among)}` : ''}`;
}

/** What typed text may mean: a field, a count or a range of characters, a separator or a pattern. */
function typedRows(typed: string, probe: Probe, purpose: Purpose, isUnderstood: boolean): KeyRow[] {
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
  // Words that name a key are no pattern.
  if (isUnderstood && !/[\\^$*+?([{|]/.test(typed)) return literal;
  // A typed pattern is run only by the preview, on its own thread, so it has no samples here.
  const types: Key[] = purpose === 'order' ? [{}, { as: 'number' }, { as: 'date' }] : [{}];
  const patterns = types.map((type) =>
    patternRow(typed, keyRow(`Pattern ${quote(typed)}`, { regex: typed, ...type }, [], purpose)),
  );
  return [...literal, ...(patterns[0].value ? patterns : patterns.slice(0, 1))];
}

function repeats(probe: Probe, key: Key): boolean {
  return probe.countDistinct(key) < probe.list.texts.length;
}

/** The switches that only grouping has, and the options that they stand for. */
function groupSwitches(
  { op, known, session }: Asking,
  probe: Probe,
  best: Candidate & { isTopic?: boolean },
): { toggles: Toggle[]; options: () => Arguments } {
  if (op !== 'group') return { toggles: [], options: () => ({}) };
  // Enter should group something, and a topic belongs together wherever it stands.
  const hasNeighbours = probe
    .identities(best.key)
    .some((identity, at, all) => identity >= 0 && identity === all[at - 1]);
  const gather = session.kept<Toggle>('gather', {
    isOn: !(
      known.adjacent ??
      (!best.isTopic && (best.options !== undefined || hasNeighbours || !repeats(probe, best.key)))
    ),
    look: (isOn) =>
      isOn
        ? { icon: 'group-by-ref-type', tooltip: 'Gathering from the whole list. Switch to consecutive lines' }
        : { icon: 'list-flat', tooltip: 'Consecutive lines only. Switch to gathering from the whole list' },
  });
  const style = probe.list.strictFormat && known.style === undefined ? { style: 'spaced' } : {};
  return {
    toggles: [gather],
    options: () => ({ ...style, ...(gather.isOn || known.adjacent !== undefined ? { adjacent: !gather.isOn } : {}) }),
  };
}

/** What can be typed here, by the text's own names where it has some. */
function exampleOf(suggestions: Candidate[], isForOrder: boolean): string {
  const names = suggestions
    .filter(({ key }) => key.json ?? typeof key.field === 'string')
    .map(({ name }) => clip(name, 16));
  if (names.length < 2) return isForOrder ? '"newest", a field number' : 'a field number';
  return quote(`${names[0]}, ${names[1]}${isForOrder ? ' desc' : ''}`);
}

export async function askKeys(asking: Asking, purpose: Purpose): Promise<Arguments> {
  const { session } = asking;
  const probe = probeOf(asking);
  const sameness = ['dedupe', 'compare'].includes(asking.op) ? samenessOf(session.overview(), probe) : undefined;
  const suggestions = sameness?.suggestions ?? suggestKeys(probe, purpose, session.overview().rawLines);
  const isForOrder = purpose === 'order';
  const special = isForOrder ? versionsAt(session.file().excerpt()) : asking.op === 'group' ? rareGroupings(probe) : [];
  // A key that classifies is likelier than the start of a word.
  const [best] = suggestions;
  const isBetter = !isForOrder && best.role === 'classifies' && repeats(probe, best.key);
  const fitting = isBetter ? [best, ...special, ...suggestions.slice(1)] : [...special, ...suggestions];
  const rowOf = (candidate: Candidate): KeyRow => candidateRow(candidate, probe, purpose);
  const suggested = fitting.map(rowOf);
  const candidates = lazy(() => withKeysByName(fitting, isForOrder));
  const byName = lazy(() => candidates().slice(fitting.length).map(rowOf));
  const readings = (typed: string): Candidate[] => {
    const keys = /,|，|\p{L}{3}|\p{sc=Han}/u.test(typed) ? readKeys(typed, candidates(), isForOrder) : [];
    if (isForOrder) return [...readDateFormat(typed, probe), ...keys];
    return asking.op === 'group' ? [...keys, ...readPrefixes(typed, probe)] : keys;
  };
  const isOffered = ({ regex, template }: Key): boolean =>
    [{}, ...[...suggestions, ...keysByName(false)].map(({ key }) => key)].some(
      (key: Key) => key.regex === regex && key.template === template,
    );
  /** A user's pattern may not run on this thread, so its row has no count. */
  const effectOf = (keys: Key[]): string | undefined =>
    asking.op === 'dedupe' && keys.every(isOffered)
      ? describeRemovals(sameness?.countRemovals(keys), asking)
      : undefined;
  const group = groupSwitches(asking, probe, isBetter || special.length === 0 ? best : special[0]);
  const soFar = session.kept(`${asking.name} keys`, {
    chosen: [] as Key[],
    labels: [] as string[],
    options: {},
  });
  const { chosen, labels } = soFar;
  const answerOf = (keys: Key[], options?: Arguments): Arguments => ({
    by: keys.length === 1 ? keys[0] : keys,
    ...group.options(),
    ...soFar.options,
    ...options,
  });
  const then = purpose === 'order' ? 'Then by' : 'And by';

  for (let goesOn = true; goesOn;) {
    const [direction, ignoreCase] = [directionToggle(asking, labels.length), caseToggle(asking, false, labels.length)];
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
    const recent = (): KeyRow[] =>
      recentRows(asking)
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
      placeholder: `Choose a key, or type ${exampleOf(suggestions, isForOrder)}, a separator or a pattern`,
      toggles: [...(purpose === 'order' ? [direction] : []), ignoreCase, ...group.toggles],
      rows(typed): KeyRow[] {
        if (!typed) return [...suggested, ...recent()].map(switched);
        const understood = [...(isWord(typed) ? byLabel(typed) : []), ...readings(typed).map(rowOf)];
        return [...understood, ...typedRows(typed, probe, purpose, understood.length > 0)].map(switched);
      },
      workFor: ({ keys, options }) => asking.workFor(answerOf([...chosen, ...keys], options)),
    });
    chosen.push(...value.keys);
    soFar.options = { ...soFar.options, ...value.options };
    labels.push(row.label);
    goesOn = value.goesOn === true;
  }
  session.newAnswers.set(asking.name, {
    label: labels.join(`, ${then.toLowerCase()} `),
    answer: { by: [...chosen], ...layoutIn(soFar.options) },
  });
  return answerOf(chosen);
}
