// Every key of a file, with the path of its mapping.
import { addTo, firstIndex } from '../../util/collections';
import { MAX_NESTING, tooDeep } from '../../util/limits';
import { matchAt } from '../../util/patterns';
import type { Span } from '../../util/span';
import { Code } from '../blocks/code';
import type { Grammar } from '../blocks/grammar';
import type { Language } from '../language';
import type { KeyedMapping, List, Names, Path } from '../list';
import { Inside } from '../../scan/outline';
import type { ScannedText } from '../../scan/scannedText';
import { keyedBlocks } from './keyedBlocks';

interface Level {
  /** The path of the value that is being read in it. */
  path: Path;
  mapping?: KeyedMapping;
}

interface Bracket extends Level {
  opener: string;
  own: Path;
  index: number;
  /** Where its current entry starts, until that has shown its key. */
  start?: [line: number, column: number];
  hasKey?: boolean;
}

interface Indented extends Level {
  indent: number;
  /** For a bullet. */
  index?: number;
}

const DOTTED_PART = /"((?:[^"\\]|\\.)*)"|'([^']*)'|[^."'\s](?:[^."']*[^."'\s])?/g;
// `&anchor [`, `!tag {`
const FLOW_VALUE = /(?:\s*[&!]\S*)*\s*[[{]/y;

function unquoted(key: string): string {
  return /^(["'`])[^]*\1$/.test(key) ? key.slice(1, -1) : key;
}

function dotted(key: string): string[] {
  return Array.from(key.matchAll(DOTTED_PART), ([bare, double, single]) => double ?? single ?? bare);
}

class KeyFinder {
  readonly mappings: KeyedMapping[] = [];
  private readonly brackets: Bracket[] = [];
  private indented: Indented[] = [];
  private table: Level = { path: [] };
  private readonly headers: Level = { path: [] };
  /** How many elements each array of tables has so far. */
  private readonly arrays = new Map<string, number>();

  constructor(private readonly code: Code<Grammar>) {}

  read(line: number): void {
    const { code, brackets } = this;
    const masked = code.masked({ start: line, end: line + 1 });
    const isBlock = brackets.length === 0 && code.rules.keysByLine !== undefined;
    const from = isBlock ? this.readBlockLine(line, masked) : 0;
    if (from !== undefined) this.readBrackets(line, masked, from);
  }

  private add(level: Level, path: Path, steps: Path, start: [number, number]): void {
    if (!level.mapping) this.mappings.push((level.mapping = { path, names: [], starts: [] }));
    level.mapping.names.push({ steps });
    level.mapping.starts.push(start);
  }

  private stepsOf(key: string): string[] {
    return this.code.rules.keysByLine === 'dotted' ? dotted(key) : [unquoted(key)];
  }

  /** Gives the column from which the line may hold brackets. */
  private readBlockLine(line: number, masked: string): number | undefined {
    const { code } = this;
    if (code.outline.inside(line) !== Inside.Code || code.isContinued(line)) return undefined;
    if (code.isDivider(line)) return void this.readHeader(line, masked);
    return code.rules.bullet ? this.readNested(line, masked) : this.readSetting(line, masked);
  }

  private readHeader(line: number, masked: string): void {
    const [, opener, title] = /^\s*(\[\[?)(.*?)\]+$/.exec(this.code.text({ start: line, end: line + 1 })) ?? [];
    if (!opener && !masked.startsWith('---')) return;
    const path: Path = [];
    const names = opener ? dotted(title) : [];
    names.forEach((name, at) => {
      const own = [...path, name].join('\0');
      if (opener === '[[' && at === names.length - 1) this.arrays.set(own, (this.arrays.get(own) ?? 0) + 1);
      path.push(name, ...(this.arrays.has(own) ? [(this.arrays.get(own) as number) - 1] : []));
    });
    if (opener) this.add(this.headers, [], path, [line, masked.indexOf('[')]);
    [this.table, this.indented] = [{ path }, []];
  }

  private readSetting(line: number, masked: string): number | undefined {
    const { code, table } = this;
    const indent = code.indent(line);
    // In INI, a deeper line goes on with the value above.
    if (code.rules.indentation !== 'none' && indent > (this.indented.at(0)?.indent ?? Infinity)) return undefined;
    const end = masked.search(code.rules.keysByLine === 'dotted' ? /=/ : /[=:]|$/);
    if (end < 0) return undefined;
    const steps = this.stepsOf(
      code.lines[line]
        .slice(0, end)
        .trim()
        .replace(/^export\s+/, ''),
    );
    this.add(table, table.path, steps, [line, masked.search(/\S/)]);
    this.indented = [{ indent, path: [...table.path, ...steps] }];
    return code.rules.keysByLine === 'dotted' ? end + 1 : undefined;
  }

  private readNested(line: number, masked: string): number | undefined {
    const { indented, code } = this;
    let column = masked.search(/\S/);
    if (code.outline.standIns.has(line)) return undefined;
    for (let bullet; (bullet = matchAt(/-(?: +|$)/y, masked, column)); column += bullet[0].length) {
      while ((indented.at(-1)?.indent ?? -1) > column) indented.pop();
      const before =
        indented.at(-1)?.indent === column && indented.at(-1)?.index !== undefined ? indented.pop() : undefined;
      const index = (before?.index ?? -1) + 1;
      if (
        indented.push({ indent: column, index, path: [...(indented.at(-1) ?? this.table).path, index] }) > MAX_NESTING
      )
        throw tooDeep(line);
    }
    const colon = /[[{]/.test(masked.charAt(column)) ? null : matchAt(/:(?:\s|$)/g, masked, column);
    if (colon) {
      while ((indented.at(-1)?.indent ?? -1) >= column) indented.pop();
      const parent = indented.at(-1) ?? this.table;
      const steps = this.stepsOf(code.lines[line].slice(column, colon.index).trim());
      this.add(parent, parent.path, steps, [line, column]);
      if (indented.push({ indent: column, path: [...parent.path, ...steps] }) > MAX_NESTING) throw tooDeep(line);
    }
    const value = colon ? colon.index + 1 : column;
    return matchAt(FLOW_VALUE, masked, value) ? value : undefined;
  }

  private readBrackets(line: number, masked: string, from: number): void {
    const { brackets, code } = this;
    for (let column = from; column < masked.length; column++) {
      const character = masked[column];
      if (character === ' ' || character === '\t') continue;
      const top = brackets.length > 0 ? brackets[brackets.length - 1] : undefined;
      if (top?.opener === '{' && !top.hasKey) top.start ??= [line, column];
      if (character === '{' || character === '[' || character === '(') {
        const own = (top ?? this.indented.at(-1) ?? this.table).path;
        const path = character === '[' ? [...own, 0] : own;
        if (brackets.push({ opener: character, own, path, index: 0 }) > MAX_NESTING) throw tooDeep(line);
      } else if (character === '}' || character === ']' || character === ')') brackets.pop();
      else if (character === ',' && top) {
        [top.start, top.hasKey] = [undefined, false];
        if (top.opener === '[') top.path = [...top.own, ++top.index];
      } else if ((character === ':' || character === '=') && top?.start?.[0] === line && !top.hasKey) {
        const steps = this.stepsOf(code.lines[line].slice(top.start[1], column).trim());
        this.add(top, top.own, steps, top.start);
        [top.hasKey, top.path] = [true, [...top.own, ...steps]];
      }
    }
  }
}

export function hasKeys(grammar?: Grammar): grammar is Grammar {
  return (grammar?.entry ?? grammar?.keyOfBlock) !== undefined;
}

/**
 * In the order in which they open. The headers of a file's tables are one mapping. With a `span`, only those lines are read, and a
 * path may lack its first steps.
 */
export function keyedMappings(
  document: ScannedText & { language: Language },
  span: Span = { start: 0, end: document.lines.length },
): KeyedMapping[] {
  const { grammar } = document.language;
  if (!hasKeys(grammar)) return [];
  const { keyOfBlock, joins = [], regroupings = [] } = grammar;
  const code = new Code(document, { ...grammar, regroupings: [...joins, ...regroupings] });
  if (keyOfBlock)
    return keyedBlocks(code, keyOfBlock).filter(({ starts }) =>
      starts.some(([line]) => span.start <= line && line < span.end),
    );
  const finder = new KeyFinder(code);
  for (let line = span.start; line < span.end; line++) if (code.hasCode(line)) finder.read(line);
  return finder.mappings;
}

/** The keys at the top level, those of tables too. */
export function rootKeys(mappings: KeyedMapping[]): string[] {
  return [
    ...new Set(
      mappings.flatMap(({ path, names }) => (path.length === 0 ? names.map(({ steps }) => String(steps[0])) : [])),
    ),
  ];
}

/** Gives the names of a list's items, by where they start: their mapping itself, if they are all of it. */
export function namesByPlace(mappings: KeyedMapping[]): (list: List) => Names {
  const byLine = new Map<number, [KeyedMapping, number][]>();
  for (const mapping of mappings) mapping.starts.forEach(([line], at) => addTo(byLine, line, [mapping, at]));
  const columnOf = ([{ starts }, at]: [KeyedMapping, number]): number => starts[at][1];
  for (const keys of byLine.values()) if (keys.length > 1) keys.sort((a, b) => columnOf(a) - columnOf(b));
  return (list) => {
    const keys = list.texts.map((_, index) => {
      const [onLine = [], column] = [byLine.get(list.lineOf(index)), list.columnOf?.(index)];
      const key = onLine.at(firstIndex(onLine.length, (at) => columnOf(onLine[at]) >= (column ?? 0)));
      return key && (column === undefined || columnOf(key) === column) ? key : undefined;
    });
    const [mapping] = keys.find(Boolean) ?? [];
    if (keys.length === mapping?.names.length && keys.every((key, at) => key?.[0] === mapping && key[1] === at))
      return mapping;
    return {
      path: mapping?.path ?? [],
      names: keys.map((key) => (key?.[0] === mapping ? key?.[0].names[key[1]] : undefined)),
    };
  };
}
