// Pieces of one text, such as the lines of `"\n".join([…])`. Their order is the text.
import { regex } from '../../util/patterns';
import type { PossibleList } from './form';

const LINES_AHEAD = 200;
// `"\n"`, `""`, `'\r\n'`, `os.linesep`
const BREAK_OR_NOTHING =
  /(?:b?(?:"(?:\\[rn])*"|'(?:\\[rn])*'|`(?:\\[rn])*`)|[\w.]*(?:EOL|linesep|NewLine|lineSeparator\(\)|[sS]tring\.Empty))/;
// `"\n".join(`, `String.join("\n", `, `implode(PHP_EOL, `
const JOINS_NEXT = regex`(?:${BREAK_OR_NOTHING}\.join\(|\b(?:[jJ]oin|implode)\(\s*${BREAK_OR_NOTHING},)\s*`;
// `.filter(Boolean).join("\n")`, `.joinToString("")`, `.concat()`, and Ruby's bare `.join`
const JOINS_THIS = regex`(?:\s*\.\w+\([^()\n]{0,80}\)){0,3}\s*\.(?:(?:join|joinToString|joined|mkString)\(\s*(?:separator ?[:=] ?)?${BREAK_OR_NOTHING}\s*\)|(?:concat|joined)\(\)|join\b(?![( ]))`;
const BEFORE = regex`${JOINS_NEXT}[\w.[\]<>! ]{0,40}$`;
// `writelines(`, `stdout.fnmatch_lines(`
const TAKES_LINES = /(?:_lines|[a-z]Lines|writelines)\(\s*$/;
const AFTER = regex`^${JOINS_THIS}`;
// `strings.Join([]string{…}, "\n")`, `table.concat({…})`
const [BEFORE_FIRST_ARGUMENT, AFTER_FIRST_ARGUMENT] = [
  /\b(?:Join|table\.concat|Enum\.join|implode)\(\s*[\w[\]]*$/,
  regex`^\s*(?:,\s*${BREAK_OR_NOTHING},?\s*)?\)`,
];

/** Whether `lines = […]` is joined further down. */
function isJoinedLater({ lead, code }: PossibleList, afterLine: number): boolean {
  const name = /(\w+)\s*(?::[^=\n]{0,60})?:?=\s*[\w.[\]!]*$/.exec(lead)?.[1];
  if (!name) return false;
  const later = code.lines
    .slice(afterLine, afterLine + LINES_AHEAD)
    .filter((line) => line.length < 400 && line.includes(name));
  const joins = regex`${JOINS_NEXT}\$?${name}\b|\b${name}${JOINS_THIS}|\bJoin\(${name},\s*${BREAK_OR_NOTHING}\)`;
  return later.some((line) => joins.test(line));
}

export function isOneText(list: PossibleList): boolean {
  const { lines } = list.code;
  const [line, column] = list.closerAt ?? [lines.length, 0];
  const before = list.written.slice(-120);
  const after = [
    lines.at(line)?.slice(column + 1, column + 200),
    ...lines.slice(line + 1, line + 4).map((text) => text.slice(0, 200)),
  ].join('\n');
  // A piece that ends a line, or an empty line between sentences.
  const hasLines =
    list.items.some(({ text }) => /.\\n["']$/.test(text) && text.length > 4) ||
    (list.items.slice(1).some(({ text }) => /^(?:""|'')$/.test(text)) &&
      list.items.filter(({ text }) => /^["'].* /.test(text)).length > 1);
  return (
    BEFORE.test(before) ||
    TAKES_LINES.test(before) ||
    AFTER.test(after) ||
    (BEFORE_FIRST_ARGUMENT.test(before) && AFTER_FIRST_ARGUMENT.test(after)) ||
    (list.code.rules.bullet === undefined && hasLines) ||
    isJoinedLater(list, line)
  );
}
