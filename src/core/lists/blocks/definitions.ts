// The rule that setting a name and using it keep their order, whichever comes first.
import { indentWidth } from '../../util/lines';
import { TEXT } from '../../util/masked';
import type { Constraint } from '../list';
import type { Slot } from '../slots';
import type { Code } from './code';
import type { Hold } from './grammar';
import { named } from './holds';
import { regex } from '../../util/patterns';

export interface Definitions {
  /** `opening` is the start of an item's code, without comments. */
  defines: (opening: string, code: Code, slot: Slot) => string[];
  /** The names that must exist when the item is reached. It is given masked, but for the names in its strings. */
  uses: (text: string, code: Code, slot: Slot) => string[];
  /** An item that only declares its names, as an import does. Such items need no order among themselves. */
  declares?: RegExp;
  /** An item that adds to a name's value. Those need none either, but they pass no use of the name. */
  adds?: RegExp;
  where?: (code: Code, slots: Slot[]) => boolean;
}

/** The items that have dealt with a name since it was last set. */
interface History {
  setter?: number;
  /** The setter, and those that added to it. */
  writers: number[];
  readers: number[];
}

const OPENING = 2000;
// Beyond this, later users wait for the first one instead, so that the constraints stay linear in number.
const MOST_WRITERS = 16;
// `this.size` and `Cart.size` are names, and `cart.size` is a member.
const OWNER = /(?:this|self|[A-Z]\w{0,80})\./;
// The `size` of `f(size=1)`.
const AS_ARGUMENT = /\s?=[^=>](?<=[(,]\s{0,200}\w+\s?=.)/;
const NAME = regex`(?<![\w$.])${OWNER}?${/[A-Za-z_$][\w$]*(?![\w$])/g}(?!${AS_ARGUMENT})`;
// `$name`, `${name` or `{name.first}`
const PLACEHOLDER = /\$\{?[#!]?[\w.:]+|(?<=\{)[^{}\n]{1,200}(?=\})/g;

/** A string may use names, whether or not the scanner knows its language to interpolate them. */
function placeholdersIn(string: string): string {
  const found = /[{$]/.test(string) ? (string.match(PLACEHOLDER) ?? []) : [];
  // In Kotlin, `"$size"` uses `size`.
  return (
    TEXT +
    found
      .flatMap((names) => (/^\$\w/.test(names) ? [names, names.slice(1)] : names))
      .map((names) => names.replace(/[()[\]{]/g, (mark) => (mark === '{' ? '' : ' ')) + TEXT)
      .join('')
  );
}

export function captured(pattern: RegExp, text: string): string[] {
  return pattern.exec(text)?.slice(1).filter(Boolean) ?? [];
}

export function allCaptured(pattern: RegExp, text: string): string[] {
  return Array.from(text.matchAll(pattern), (match) => match.findLast(Boolean) as string);
}

/** The names in code, but for those of members and of keyword arguments. */
export function namesIn(text: string): string[] {
  const names = text.match(NAME) ?? [];
  return names.flatMap((name) => (name.includes('.') ? [name, ...name.split('.')] : name));
}

/** The text less what runs only later: from each match of `defers` to the end of the lines indented under its line. */
export function withoutBodies(text: string, defers: RegExp): string {
  let deferredBelow = Infinity;
  const kept = text.split('\n').map((line) => {
    const indent = indentWidth(line);
    // A masked string has lost the indentation of its later lines.
    if (indent > deferredBelow || line === '' || (line[0] === TEXT && deferredBelow < Infinity)) return '';
    const from = line.slice(0, OPENING).search(defers);
    deferredBelow = from < 0 ? Infinity : indent;
    return from < 0 ? line : line.slice(0, from);
  });
  return kept.join('\n');
}

/** The name that an assignment sets, whatever modifiers and type stand with it. */
export function assignedName(_: string, code: Code, { start }: Slot): string[] {
  const left = /^[^=(){}"\n]{1,200}?(?=:?=(?![=>~]))/.exec(code.skeleton({ start, end: start + 1 }, 400))?.[0] ?? '';
  // The `=` of `Box<T = string>` gives a default type.
  if (left.lastIndexOf('<') > left.lastIndexOf('>')) return [];
  return captured(
    /(?<![\w$.>])((?:this\.|self\.)?[A-Za-z_$][\w$]*)\s*$/,
    left.replace(/(?<!:):(?!:).*|(?<=\s\w+)(?:\[\])+\s*$/, ''),
  );
}

/** The names of `a, b = …`, `let (a, b) = …` or `[$a, $b] = …`. */
export function unpackedNames(text: string): string[] {
  const targets =
    /^(?:(?:let|var|val|final|auto&?|def|list) ?)?([([]?[\w$@*& ]+(?:,[\w$@*& ]*)+[)\]]?) ?:?=(?![=>~])/.exec(
      text.slice(0, 400),
    );
  return targets?.[1].match(/[A-Za-z_$][\w$]*/g) ?? [];
}

/** The names that a statement sets: by `size = 1`, by `size += 1`, or by unpacking. */
export function assignedNames(text: string, code: Code, slot: Slot): string[] {
  const changed = captured(/^([A-Za-z_$][\w$]*) ?(?:(?:[-+*/%.|&^]|\?\?|\|\||<<)=|\+\+|--)/, text);
  const first = assignedName(text, code, slot);
  // `let a = 1, b = 2;`
  const later =
    first.length > 0 && text.includes(',')
      ? allCaptured(/,\s*([\w$]+)\s*=(?![=>])/g, code.skeleton(slot, OPENING))
      : [];
  return [...first, ...later, ...changed, ...unpackedNames(text)];
}

export function definitionsComeFirst({ defines, uses, declares, adds, where }: Definitions): Hold {
  return (code, slots) => {
    if (where?.(code, slots) === false) return [];
    const openingOf = (slot: Slot): string => code.text(slot).trimStart().slice(0, OPENING);
    const namesSet = slots.map((slot) => defines(openingOf(slot), code, slot));
    const histories = new Map<string, History>(namesSet.flat().map((name) => [name, { writers: [], readers: [] }]));
    if (histories.size === 0) return [];
    const constraints: Constraint[] = [];
    slots.forEach((slot, item) => {
      const waitFor = (earlier: number[], why: () => string, isUse = false): void => {
        for (const after of earlier) if (after !== item) constraints.push({ item, after, why, isUse });
      };
      const defined = namesSet[item];
      const isRead = (name: string): boolean => (histories.get(name) as History).readers.length > 0;
      const onlyAdds = declares?.test(openingOf(slot)) || (adds?.test(openingOf(slot)) && !defined.some(isRead));
      const used = uses(code.masked({ start: slot.top, end: slot.end }, placeholdersIn), code, slot);
      for (const name of new Set(used)) {
        const history = histories.get(name);
        if (!history || (onlyAdds && defined.includes(name))) continue;
        waitFor(history.writers, () => `${named(code, slot)} stays after ${name}, which it uses`, true);
        if (history.writers.length > MOST_WRITERS) history.writers = [item];
        history.readers.push(item);
      }
      for (const name of new Set(defined)) {
        const history = histories.get(name) as History;
        const isFirst = history.writers.length === 0;
        const why = (): string =>
          isFirst
            ? `${named(code, slot)} stays below the use of ${name} above it`
            : `the repeats of "${name}" keep their order`;
        if (onlyAdds) waitFor(history.setter === undefined ? [] : [history.setter], why);
        else waitFor(history.writers.concat(history.readers), why);
        history.writers.push(item);
        histories.set(name, onlyAdds ? history : { setter: item, writers: [item], readers: [] });
      }
    });
    return constraints;
  };
}
