import { isMap, isScalar, isSeq, type Node } from 'yaml';
import type { RecordReader, Value } from '../../lists/records';
import { parseYaml } from './parse';

const LONGEST_ITEM = 100_000;

function toValue(node: unknown, item: string): Value {
  const [start, end] = (node as Node | null)?.range ?? [0, 0];
  if (isMap(node)) {
    return {
      start,
      end,
      members: node.items.map(({ key, value }) => [isScalar(key) ? (key.source ?? '') : '', toValue(value, item)]),
    };
  }
  if (isSeq(node))
    return { start, end, isList: true, members: node.items.map((element, at) => [String(at), toValue(element, item)]) };
  if (!isScalar(node)) return { start, end, text: item.slice(start, end) };
  // Its spelling counts, so that 1.10 can still be a version.
  const text = node.value === null ? undefined : node.source;
  return {
    start,
    end,
    text,
    isNumber: typeof node.value === 'number' && /^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i.test(text ?? ''),
  };
}

export const readYaml: RecordReader = (item) => {
  const documents = item.length > LONGEST_ITEM ? undefined : parseYaml(item, 'core');
  if (!documents) return undefined;
  const value = toValue(documents.at(0)?.contents, item);
  return /^\s*-\s/.test(item) ? value.members?.at(0)?.[1] : value;
};
