// A last look at the whole result, for faults that no single list can see.
import { visit } from 'jsonc-parser';
import { Refusal } from '../support/refusal';
import type { Language } from './languages';
import { Inside } from './scan/outline';
import { scanYaml } from './scan/yaml';

/** The line of the first syntax error, if any. */
function jsonFault(lines: string[], allowTrailingComma: boolean): number | undefined {
  const text = lines.join('\n');
  let fault: number | undefined;
  try {
    JSON.parse(text);
  } catch {
    try {
      visit(
        text,
        { onError: (_code, _offset, _length, line) => void (fault ??= line) },
        { allowTrailingComma, allowEmptyContent: true },
      );
    } catch {
      // Too deep for the parser.
      return 0;
    }
  }
  return fault;
}

function checkJson(before: string[], after: string[]): void {
  for (const allowTrailingComma of [false, true]) {
    const fault = jsonFault(after, allowTrailingComma);
    if (fault === undefined) return;
    if (jsonFault(before, allowTrailingComma) === undefined) {
      throw new Refusal(
        `The result would not be valid JSON at line ${fault + 1}. Select the whole list, or use "items": "lines" to write it anyway.`,
      );
    }
  }
}

/** The aliases that come before their anchor, each with its line. */
function earlyAliases(lines: string[]): Map<string, number> {
  const outline = scanYaml(lines);
  const [anchors, early] = [new Set<string>(), new Map<string, number>()];
  lines.forEach((text, line) => {
    if (outline.inside(line) !== Inside.Code) return;
    if (text.startsWith('---')) anchors.clear();
    const code = text.slice(0, outline.codeEnd[line]).replace(/"[^"]*"|'[^']*'/g, '""');
    for (const [, sign, name] of code.matchAll(/(?<![^\s[{,])([&*])([^\s,[\]{}]+)/g)) {
      if (sign === '&') anchors.add(name);
      else if (!anchors.has(name)) early.set(name, early.get(name) ?? line);
    }
  });
  return early;
}

function checkYaml(before: string[], after: string[]): void {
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

export function checkStillValid(language: Language | undefined, before: string[], after: string[]): void {
  if (language?.name === 'JSON') checkJson(before, after);
  if (language?.name === 'YAML') checkYaml(before, after);
}
