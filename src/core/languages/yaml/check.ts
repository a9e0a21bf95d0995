import { Inside } from '../../scan/outline';
import { ScannedText } from '../../scan/scannedText';
import { parserChecks } from '../../lists/validity';
import { Refusal } from '../../util/refusal';
import { parseYaml } from './parse';
import { scanYaml } from './scanner';
import { isBlank } from '../../util/lines';

/** The aliases that come before their anchor, each with its line. */
function earlyAliases(lines: string[]): Map<string, number> {
  const outline = new ScannedText(lines).outline(scanYaml);
  const anchors = new Set<string>();
  const early = new Map<string, number>();
  lines.forEach((text, line) => {
    if (outline.inside(line) !== Inside.Code) return;
    if (text.startsWith('---')) anchors.clear();
    const code = outline.masked(line, text);
    for (const [, sign, name] of code.matchAll(/(?<![^\s[{,])([&*])([^\s,[\]{}]+)/g)) {
      if (sign === '&') anchors.add(name);
      else if (!anchors.has(name)) early.set(name, early.get(name) ?? line);
    }
  });
  return early;
}

function checkAliases(before: string[], after: string[]): void {
  if (!before.some((text) => text.includes('&'))) return;
  const known = earlyAliases(before);
  for (const [name, line] of earlyAliases(after)) {
    if (known.has(name)) continue;
    const source = before.findIndex((text) => text.includes(after[line].replace(/^[\s-]*/, '')));
    throw new Refusal(
      `The alias *${name} on line ${source + 1} would no longer follow its anchor &${name}. Leave the anchor out of the selection.`,
    );
  }
}

function strictFaultLine(text: string): number | undefined {
  const documents = parseYaml(text, 'failsafe');
  if (!documents) return 1;
  const fault = documents.flatMap(({ errors }) => errors).at(0);
  return fault && text.slice(0, fault.pos[0]).split('\n').length;
}

/** The text with each later line of a quoted text or a bracket indented under the line that opened it. */
function withContinuationsIndented(text: string): string {
  const lines = text.split('\n');
  const { parent } = new ScannedText(lines).outline(scanYaml);
  let indent = '';
  const indented = lines.map((own, line) => {
    const isContinued = !!parent[line]?.closer && !/^(?:---|\.\.\.)(?:\s|$)/.test(own);
    if (!isContinued) indent = ' '.repeat(own.slice(0, 200).search(/[^\s?-]|$/) + 1);
    return isContinued ? indent + own : own;
  });
  return indented.join('\n');
}

// The specification wants such lines indented, but the parsers of Python, Go and Ruby do not.
export const SYNTAX = parserChecks('YAML', (text) => {
  const fault = strictFaultLine(text);
  const indented = fault === undefined ? text : withContinuationsIndented(text);
  return indented === text ? fault : strictFaultLine(indented);
});

export function checkYaml(before: string[], after: string[]): void {
  checkAliases(before, after);
  SYNTAX.check(before, after);
}

/** Whether the last line is one of a `|` or `>` text that keeps its line break, as `|-` does not. */
export function endsInBlockText(document: ScannedText): boolean {
  const { lines } = document;
  if (isBlank(lines[lines.length - 1])) return false;
  const frame = document.outline(scanYaml).parent[lines.length - 1];
  return frame?.inside === Inside.String && /(?:^|\s)[|>][+\d]{0,2}\s*(?:#.*)?$/.test(lines[frame.line]);
}
