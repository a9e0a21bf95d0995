import { findNodeAtLocation, parse, parseTree, type ParseError } from 'jsonc-parser';
import { valueAt, type RecordReader, type Value } from '../../lists/records';
import type { Found, Place } from './place';

function parseLeniently(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const errors: ParseError[] = [];
    const value: unknown = parse(text, errors, { allowTrailingComma: true });
    return errors.length === 0 ? value : undefined;
  }
}

/** The value at a path, and the steps that led there. A name may itself hold dots ("log.level"). */
function follow(root: unknown, names: string[]): { value: unknown; steps: (string | number)[] } | undefined {
  const steps: (string | number)[] = [];
  let value = root;
  for (let at = 0; at < names.length;) {
    if (typeof value !== 'object' || value === null) return undefined;
    let name = names[at++];
    while (!Object.hasOwn(value, name) && at < names.length) name += `.${names[at++]}`;
    if (!Object.hasOwn(value, name)) return undefined;
    steps.push(Array.isArray(value) ? Number(name) : name);
    value = (value as Record<string, unknown>)[name];
  }
  return { value, steps };
}

/** The item as a JSON document, if it may be one or a member of one. */
function jsonSource(item: string): string | undefined {
  const bare = item.trim().replace(/,$/, '');
  if (bare.startsWith('"')) return `{${bare}\n}`;
  return /^[[{]/.test(bare) ? bare : undefined;
}

function locateInRecord(item: string, root: Value | undefined, names: string[]): Found | undefined {
  const inner =
    root?.members?.length === 1 && !/^\s*(?:[-{[(<]|[\w.]+[{(])/.test(item) ? root.members[0][1] : undefined;
  const value = valueAt(root, names) ?? valueAt(inner, names);
  const text = value?.members ? item.slice(value.start, value.end) : value?.text;
  return value && text !== undefined
    ? { start: value.start, end: value.end, text, isNumber: value.isNumber }
    : undefined;
}

function locate(item: string, source: string, root: unknown, names: string[]): Found | undefined {
  const isMember = item.trimStart().startsWith('"');
  // In `"name": { ... }`, the path may start at the member or inside its value.
  const hit = follow(root, names) ?? (isMember && root ? follow(root, [Object.keys(root)[0], ...names]) : undefined);
  if (hit?.value === undefined || hit.value === null) return undefined;

  const { value, steps } = hit;
  let text = typeof value === 'string' ? value : JSON.stringify(value);
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
    // Parsing rounded it, and two ids must not become one.
    const tree = parseTree(source);
    const node = tree && findNodeAtLocation(tree, steps);
    if (node) text = source.slice(node.offset, node.offset + node.length);
  }
  const start = item.indexOf(text, item.indexOf(':', item.indexOf(`"${steps.at(-1)}"`)));
  return {
    start: Math.max(0, start),
    end: start < 0 ? 0 : start + text.length,
    text,
    isNumber: typeof value === 'number',
  };
}

export function json(path: string, readRecord: RecordReader): Place {
  const names = path
    .replace(/\[(\d+)\]/g, '.$1')
    .replace(/^\./, '')
    .split('.');
  return () => (item) => {
    try {
      const source = jsonSource(item);
      const root = source === undefined ? undefined : parseLeniently(source);
      return source !== undefined && root !== undefined
        ? locate(item, source, root, names)
        : locateInRecord(item, readRecord(item), names);
    } catch (error) {
      // Nesting too deep for the parser is no key.
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  };
}
