import JSON5 from 'json5';
import { visit } from 'jsonc-parser';
import type { Code } from '../lists/blocks/code';
import { atCloser, ENTRY, whileUnfinished } from '../lists/blocks/continuations';
import type { Hold, Regrouping, Separator } from '../lists/blocks/grammar';
import { noneMoves } from '../lists/blocks/holds';
import { blockLanguage } from '../lists/blocks/language';
import { joinedWhere, requireCommas } from '../lists/blocks/regroupings';
import { NO_BODIES } from '../lists/blocks/removal';
import { commas, inBrackets, trailing } from '../lists/blocks/separators';
import { form, FREE } from '../lists/cursor/form';
import { DATA_FORMS } from '../lists/cursor/forms';
import type { Language } from '../lists/language';
import { plainLines } from '../lists/lines';
import { entryKey } from '../lists/names';
import { brackets } from '../scan/brackets';
import { scanFor } from '../scan/scanner';
import { DOUBLE_QUOTE, SINGLE_QUOTE } from '../scan/strings';
import type { ItemReader } from '../lists/siblings';
import type { Slot } from '../lists/slots';
import { invalidResult, parserChecks } from '../lists/validity';
import { RAW_LINES, Refusal } from '../util/refusal';
import { isBlank } from '../util/lines';
import { C_COMMENTS } from './shared/curly';
import { NPM_ORDERS } from './shared/importOrders';
import { packageOrders } from './packageJson';
import { whySigned } from './shared/sops';
import { PLAIN_TEXT } from './text';

/** The line, from 1, of the first syntax error, if any. */
function jsonFault(lines: string[], allowTrailingComma: boolean): number | undefined {
  const text = lines.join('\n');
  let fault: number | undefined;
  try {
    JSON.parse(text);
  } catch {
    try {
      visit(
        text,
        { onError: (_code, _offset, _length, line) => void (fault ??= line + 1) },
        { allowTrailingComma, allowEmptyContent: true },
      );
    } catch {
      // Too deep for the parser.
      return 1;
    }
  }
  return fault;
}

function checkJson(before: string[], after: string[]): void {
  if (after.every(isBlank)) throw new Refusal('This would leave nothing, and an empty text is no JSON.', [RAW_LINES]);
  for (const allowTrailingComma of [false, true]) {
    const fault = jsonFault(after, allowTrailingComma);
    if (fault === undefined) return;
    if (jsonFault(before, allowTrailingComma) === undefined) throw invalidResult('JSON', fault);
  }
}

function json5Fault(text: string): number | undefined {
  try {
    return void JSON5.parse(text);
  } catch (error) {
    return (error as { lineNumber?: number }).lineNumber ?? 1;
  }
}

/** One element shows no comma, but a new neighbour needs one. */
const loneElement: Separator = (code, slots) => (slots.length === 1 ? trailing(code, slots, ',', ';') : undefined);

const RULES: Parameters<typeof blockLanguage>[0] = {
  name: 'JSON',
  extensions: 'json jsonc code-workspace code-snippets',
  ids: 'json jsonc snippets',
  scan: scanFor(...C_COMMENTS, DOUBLE_QUOTE, SINGLE_QUOTE, brackets('[]{}')),
  continuationMark: '\\',
  indentation: 'none',
  names: [entryKey],
  closer: /^(?::|,$)/,
  unfinished: /:$/,
  continuations: [whileUnfinished, atCloser],
  bodyHead: NO_BODIES,
  separators: [inBrackets(loneElement), commas],
  regroupings: [requireCommas],
  entry: ENTRY,
  isMappings: true,
  isData: true,
  whyUntouchable: whySigned,
  check: checkJson,
  faultIn: (lines) => jsonFault(lines, true),
  checkTakesComments(lines, fileName, languageId): void {
    const hasComments = lines.some((line) => /^\s*\/[/*]/.test(line));
    if (!hasComments && !/^json[c5]$/.test(languageId) && !/\.(?:json[c5]|code-\w+)$/i.test(fileName))
      throw new Refusal(
        'Plain JSON has no comments, so it can have no markers. The setting "lineup.keepInOrder" can keep the whole file in order.',
        [],
        'noComments',
      );
  },
};
const DOCUMENT = blockLanguage(RULES);

function keyAt(code: Code, { start }: Slot): string | undefined {
  return /^\s*"((?:[^"\\]|\\.)*)"\s*:/.exec(code.lines[start])?.[1];
}

/** `"@@locale"` and its like are the header, and what lies deeper only describes a message. */
function keyOfMessage(code: Code, slot: Slot): string | undefined {
  const { parent } = code.outline;
  const isMessage = !parent[parent[slot.start]?.line ?? 0] && !code.head(slot.start).startsWith('"@@');
  return isMessage ? keyAt(code, slot) : undefined;
}

/** In Flutter's messages, `"@save"` describes the `"save"` above it. */
const withDescriptions: Regrouping = (code, slots) => {
  const described = new Set(
    slots.filter((slot, at) => at + 1 < slots.length && keyAt(code, slots[at + 1]) === `@${keyAt(code, slot)}`),
  );
  return [joinedWhere(slots, (slot) => described.has(slot))];
};

/** Flutter makes a function of each message, whose parameters come in this order. */
const placeholdersKeepOrder: Hold = (code, slots) => {
  const opener = code.outline.parent[slots[0].start];
  return opener && code.head(opener.line).startsWith('"placeholders"')
    ? noneMoves(slots.length, 'placeholders keep their order, since it is that of the parameters')
    : [];
};

export const JSON_LANGUAGES: Language[] = [
  {
    name: 'JSON Lines',
    extensions: 'jsonl ndjson',
    ids: 'jsonl',
    inlineMappings: DOCUMENT.inlineMappings,
    mappingGrammar: DOCUMENT.grammar,
    reader(document, request): ItemReader {
      if (request.wantsBlocks) return PLAIN_TEXT.reader(document, request);
      return {
        kindAt: () => 'code',
        // A line that is an array is a row.
        mayHoldInlineList: (line) => document.lines[line][0] !== '[',
        lists: (span) =>
          plainLines(document, span, false).map((siblings) => ({ ...siblings, strictFormat: 'JSON Lines' })),
      };
    },
  },
  DOCUMENT,
  blockLanguage({
    ...RULES,
    name: 'JSON5',
    extensions: 'json5',
    ids: 'json5',
    refines: 'json jsonc',
    ...parserChecks('JSON5', json5Fault),
  }),
  blockLanguage({
    ...RULES,
    name: 'Flutter messages',
    extensions: 'arb',
    ids: 'arb',
    refines: 'json jsonc',
    joins: [withDescriptions],
    holds: [placeholdersKeepOrder],
    keyOfBlock: keyOfMessage,
    inlineMappings: {},
  }),
  blockLanguage({
    ...RULES,
    name: 'package.json',
    extensions: '',
    ids: '',
    refines: 'json jsonc',
    fileNames: 'package.json',
    textHolds: [packageOrders],
    importOrders: NPM_ORDERS,
    forms: [
      form(
        { opener: '{', written: /"(?:d|(?:dev|peer|optional)D)ependencies"\s*:\s*$/ },
        { ...FREE, imported: 'dependencies' },
      ),
      ...DATA_FORMS,
    ],
  }),
];
