import { hasStatements } from '../lists/blocks/grammar';
import { describeHalfTyped } from '../lists/blocks/halfTyped';
import { keyedMappings } from '../lists/mappings/keys';
import { RAW_LINES, Refusal } from '../util/refusal';
import { clip, quote } from '../util/wording';
import type { Document } from './document';

// What must hold of a file before a run, and of its result. Every command and every save asks here.

/** A refusal of the text as it is. */
export class FileFault extends Refusal {
  constructor(
    readonly kind: 'conflict' | 'encoding' | 'syntax' | 'halfTyped',
    /** From 0. */
    readonly line: number,
    message: string,
    /** For a line that is half typed: what it lacks, to go on from "This line". */
    readonly detail?: string,
  ) {
    super(message);
  }
}

/** The first line, from 1, at which the text does not parse. Without a parser, that is where its brackets do not pair. */
export function faultLineOf(document: Document): number | undefined {
  const { lines } = document;
  const { faultIn, grammar } = document.language;
  if (faultIn) return faultIn(lines);
  // A page may leave out end tags.
  if (!grammar || (grammar.mappingKind === 'attributes' && !grammar.isData)) return undefined;
  const { unclosed, reach, back } = document.outline(grammar.scan);
  const line = unclosed?.line ?? lines.findIndex((_, at) => reach[at] === lines.length || back[at] < 0);
  return line < 0 ? undefined : line + 1;
}

/** Refuses a file in which nothing at all may change. */
export function checkTouchable({ file: { language, lines } }: Document): void {
  const reason = language.whyUntouchable?.(lines);
  if (reason) throw new Refusal(reason);
}

/** Refuses a text with a merge conflict, or one that does not parse. `subject` is what the message calls it. */
export function checkParses(document: Document, subject: string): void {
  const { lines, language, conflicts } = document;
  const { grammar } = language;
  const [conflict] = conflicts.markers;
  if (conflict !== undefined)
    throw new FileFault(
      'conflict',
      conflict,
      `${subject} has a merge conflict on line ${conflict + 1}. Resolve it first.`,
    );
  // Such files are often UTF-16 or Latin-1. Read as UTF-8, their keys would match none of the other file's.
  const garbled = grammar?.keyOfBlock ? lines.findIndex((line) => /[\0\ufffd]/.test(line)) : -1;
  if (garbled >= 0)
    throw new FileFault(
      'encoding',
      garbled,
      `${subject} seems to be in another encoding, as line ${garbled + 1} shows. Reopen it with its own encoding, and save it as UTF-8.`,
    );
  // A template is no valid data until it is rendered.
  const line = document.once(faultLineOf);
  if (line !== undefined && !(grammar && document.outline(grammar.scan).directives.size))
    throw new FileFault(
      'syntax',
      line - 1,
      `${subject} is not valid ${language.name} at line ${line}. Mend that first.`,
    );
}

/** Refuses a file that a template could harm, or would only seem to find in order. */
export function checkWholeFile(document: Document, subject: string): void {
  const { lines, language } = document;
  checkTouchable(document);
  checkParses(document, subject);
  // Where no parser would tell, a line without its semicolon would take the next one along.
  if (language.faultIn || !language.grammar || hasStatements(language.grammar)) return;
  const found = document.reader().halfTypedIn?.({ start: 0, end: lines.length }, true);
  // Selectors may be wrapped in any way, so a missing comma shows nothing.
  if (!found?.isCertain || found.lacks === 'comma') return;
  const detail = describeHalfTyped(found);
  throw new FileFault('halfTyped', found.line, `Line ${found.line + 1} ${detail}. Complete it first.`, detail);
}

/** Each key that its mapping has had before. */
function repeatedKeys(document: Document): string[] {
  return keyedMappings(document).flatMap(({ names }) => {
    const seen = new Set<string>();
    return names.map(({ steps }) => steps.join('.')).filter((key) => seen.size === seen.add(key).size);
  });
}

/** Refuses a result that the format does not allow. `isRewritten`: items were changed or added, and not only moved or removed. */
export function checkResult(
  before: Document,
  after: Document,
  note: (text: string) => void,
  isRewritten = false,
): void {
  const { check, isMappings, name } = before.language;
  checkTouchable(before);
  check?.(before.own.lines, after.own.lines, note);
  if (!isRewritten || !isMappings) return;
  const [old, fresh] = [before, after].map(repeatedKeys);
  if (fresh.length <= old.length) return;
  const key = quote(clip(fresh.find((each) => !old.includes(each)) ?? fresh[0], 40));
  throw new Refusal(
    `The result would have the key ${key} twice in one mapping, and ${name} keeps only one of its values.`,
    [RAW_LINES],
  );
}

/** The result with a final line break, if an item that needs one has become the last of a file without one. */
export function withNeededBreak(before: Document, after: Document, note: (text: string) => void): Document {
  const { file } = after;
  const { lines, language } = file;
  if (lines.at(-1) === before.lines.at(-1) || !language.needsFinalBreak?.(file)) return after;
  note('a final line break was added, since the last text ends with one');
  return file.edited({ lines: [...lines, ''], origins: [...lines.keys(), -1] });
}
