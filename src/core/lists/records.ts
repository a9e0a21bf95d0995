// An item as a tree of named values, for paths into it.
import { matchAt } from '../util/patterns';
import type { Span } from '../util/span';

export interface Value extends Span {
  /** For a scalar: as it reads, without quotes. */
  text?: string;
  isNumber?: boolean;
  /** An element's name is its position. */
  members?: [name: string, value: Value][];
  isList?: boolean;
}

/** The item's value. An item that is itself an entry gives a mapping of that one. */
export type RecordReader = (item: string) => Value | undefined;

const LONGEST_ITEM = 100_000;
const DEEPEST = 40;
const GAP = /(?:\s|\/\/.*|\/\*[^]*?\*\/|#(?= ).*|--(?= ).*)*/y;
const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|` + '`[^`]*`';
const KEY = new RegExp(
  String.raw`\[?(?:(${STRING})|[:.]?([\p{L}\p{N}_$-]{1,200}))\]?\s{0,80}(?::(?!:)|=>|=(?!=))`,
  'uy',
);
// What may stand before a literal's bracket: the name of its type or constructor.
const OPENER = /(?:new )?[&%]?(?:\[\])?[\w.]{0,100} ?[{([]/y;
const PIECE = new RegExp(`${STRING}|[^]`, 'y');
const WHOLE_STRING = new RegExp(`^(?:${STRING})$`);

class LiteralReader {
  at = 0;

  constructor(private readonly text: string) {}

  /** The members up to the next closer or the end. */
  members(depth: number): Value {
    const { text } = this;
    const start = this.at;
    const members: [string, Value][] = [];
    let isList = true;
    for (this.skipGap(); this.at < text.length && !')]}'.includes(text[this.at]); this.skipGap()) {
      const key = matchAt(KEY, text, this.at);
      this.at += key?.[0].length ?? 0;
      isList &&= !key;
      members.push([key ? (key[2] ?? key[1].slice(1, -1)) : String(members.length), this.value(depth)]);
      this.skipGap();
      if (/[,;]/.test(text.charAt(this.at))) this.at++;
    }
    return { start, end: this.at, members, isList };
  }

  private skipGap(): void {
    this.at += matchAt(GAP, this.text, this.at)?.[0].length ?? 0;
  }

  private value(depth: number): Value {
    this.skipGap();
    const { text, at: start } = this;
    const opener = depth < DEEPEST ? matchAt(OPENER, text, start)?.[0] : undefined;
    this.at += opener?.length ?? 0;
    const inner = opener === undefined ? undefined : this.members(depth + 1);
    if (inner) this.at = Math.min(text.length, this.at + 1);
    this.passExpression();
    const written = text.slice(start, this.at).trimEnd();
    const end = start + written.length;
    if (inner) return { ...inner, start, end };
    if (WHOLE_STRING.test(written)) return { start: start + 1, end: end - 1, text: written.slice(1, -1) };
    if (/^(?:null|undefined|None|nil|)$/.test(written)) return { start, end };
    return { start, end, text: written, isNumber: /^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i.test(written) };
  }

  /** Up to the separator, the closer, the line's end or the comment that ends it. */
  private passExpression(): void {
    const { text } = this;
    for (let depth = 0; this.at < text.length;) {
      const piece = matchAt(PIECE, text, this.at)?.[0] ?? '';
      const opensComment = piece === ' ' && /^(?:\/[/*]|# |-- )/.test(text.slice(this.at + 1, this.at + 4));
      if (depth === 0 && (opensComment || /^[,;\n)\]}]$/.test(piece))) return;
      if (piece.length === 1) depth += Number('([{'.includes(piece)) - Number(')]}'.includes(piece));
      this.at += piece.length;
    }
  }
}

/** Literals in brackets, as most languages write them. */
export const readLiteral: RecordReader = (item) => {
  if (item.length > LONGEST_ITEM) return undefined;
  const whole = new LiteralReader(item).members(0);
  return whole.isList ? whole.members?.at(0)?.[1] : whole;
};

/** The value at a path. A name may itself hold dots. */
export function valueAt(root: Value | undefined, names: string[]): Value | undefined {
  let value = root;
  for (let at = 0; value && at < names.length;) {
    const members = new Map(value.members);
    let name = names[at++];
    while (!members.has(name) && at < names.length) name += `.${names[at++]}`;
    value = members.get(name);
  }
  return value;
}

/** The path of the scalar at a position, with the values that it leads through. */
export function pathTo(root: Value | undefined, position: number): [name: string, value: Value][] {
  const path: [string, Value][] = [];
  for (let value = root; value?.members; value = path.at(-1)?.[1]) {
    const member = value.members.find(([, { start, end }]) => start - 1 <= position && position <= end);
    if (!member) return [];
    path.push(member);
  }
  return path;
}
