import type { Entry, List } from '../lists/list';
import { describePlace, describeType } from '../keys/describe';
import { by, hasPlace } from '../keys/key';
import { keyReaders, type KeyReader } from '../keys/keyReader';
import { keySpans } from '../keys/keySpans';
import { MISSING } from '../keys/order/ranks';
import { choice, optional } from '../options/parts';
import { RAW_LINES, Refusal, type Remedy } from '../util/refusal';
import { cellsOf } from '../util/cells';
import { counted, formatCount } from '../util/wording';
import { countedIdentities, familiesOf } from './shared/families';
import { KeyCount } from './shared/keyCount';
import { adjacent, defineStep, indicesOf, type StepRun } from './step';

/** The header's own name for the key's column, or else what the key is. */
function columnName({ key }: KeyReader, { heading, dialect }: List): string {
  const { field } = key;
  const names = heading !== undefined && dialect ? cellsOf(heading, dialect) : [];
  const own = typeof field === 'number' ? names.at(field > 0 ? field - 1 : field)?.text : field;
  return own || (describePlace(key) ?? describeType(key));
}

/** Each item's key, as it is written. */
function keysIn(reader: KeyReader, list: List): string[] {
  return reader.find(list, (found) => (found ? reader.titleOf(found.text.trim()) : ''));
}

const TO_NEW_EDITOR: Remedy = { label: 'Count in a New Editor', options: { output: 'editor' } };

export const count = defineStep({
  about: 'Remove duplicates, and write before each item how often it occurred.',
  options: {
    by,
    adjacent,
    show: optional(
      choice(['item', 'key']),
      'What follows each count: the first such item (the default), or only its key.',
    ),
  },
  effect: 'rewrites',
  start({ by, adjacent = false, show }, context): StepRun {
    const readers = keyReaders(by, context);
    const keyCount = new KeyCount(readers[0]);
    const showsKey =
      show === 'key' && readers.some(({ key }) => hasPlace(key) || key.as || key.template || key.ignoreTime);
    let isTable = false;
    return {
      apply(list): Entry[] {
        if (list.formatting && !context.isSentAway)
          throw new Refusal('Counts before these items would break the code around them.', [TO_NEW_EDITOR, RAW_LINES]);
        const identities = countedIdentities(list, readers, keyCount);
        isTable = showsKey && list.dialect !== undefined;
        // A row cannot stand whole among counts of one column, so those with an empty cell count as one kind.
        const kinds = isTable ? identities.map((each) => (each === MISSING ? identities.length : each)) : identities;
        const { size, hasKey } = familiesOf(list, kinds, adjacent);
        const columns = showsKey
          ? readers.map((reader) => [columnName(reader, list), keysIn(reader, list)] as const)
          : [];
        return indicesOf(list)
          .filter((index) => size[index] > 0)
          .map((index) => {
            const label = { column: 'count', value: String(size[index]) };
            const keys = columns.map(([column, values]) => ({
              column,
              value: identities[index] === MISSING ? '' : values[index],
            }));
            return showsKey && hasKey(index) ? { from: [index], cells: [label, ...keys] } : { from: [index], label };
          });
      },
      veto: () => keyCount.check(),
      summary: ({ before, after, noun }, tense) =>
        `${tense('counted', 'counts')} ${counted(before, noun)}: ${formatCount(after)} different`,
      remark: () => keyCount.remark(isTable ? 'counted together' : 'counted singly'),
      highlights: (list) => (by ? keySpans(readers, list) : []),
    };
  },
});
