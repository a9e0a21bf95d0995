import { findNodeAtLocation, parse, parseTree, type ParseError } from 'jsonc-parser';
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

function locate(item: string, names: string[]): Found | undefined {
  const bare = item.trim().replace(/,$/, '');
  const isMember = bare.startsWith('"');
  if (!isMember && !/^[[{]/.test(bare)) return undefined;
  const source = isMember ? `{${bare}\n}` : bare;
  const root = parseLeniently(source);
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

export function json(path: string): Place {
  const names = path
    .replace(/\[(\d+)\]/g, '.$1')
    .replace(/^\./, '')
    .split('.');
  return () => (item) => {
    try {
      return locate(item, names);
    } catch (error) {
      // Nesting too deep for the parser is no key.
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  };
}
