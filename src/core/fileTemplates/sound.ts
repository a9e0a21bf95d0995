import type { Document } from '../document/document';
import { Refusal } from '../support/refusal';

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

/** Refuses a text with a merge conflict, or one that does not parse. `subject` is what the message calls it. */
export function checkSound(document: Document, subject: string): void {
  const { lines, language } = document;
  const [conflict] = document.conflicts.markers;
  if (conflict !== undefined)
    throw new Refusal(`${subject} has a merge conflict on line ${conflict + 1}. Resolve it first.`);
  // Such files are often UTF-16 or Latin-1. Read as UTF-8, their keys would match none of the other file's.
  const garbled = language.grammar?.keyOfBlock ? lines.findIndex((line) => /[\0\ufffd]/.test(line)) : -1;
  if (garbled >= 0)
    throw new Refusal(
      `${subject} seems to be in another encoding, as line ${garbled + 1} shows. Reopen it with its own encoding, and save it as UTF-8.`,
    );
  // A template is no valid data until it is rendered.
  const line = document.once(faultLineOf);
  if (line !== undefined && !(language.grammar && document.outline(language.grammar.scan).directives.size))
    throw new Refusal(`${subject} is not valid ${language.name} at line ${line}. Mend that first.`);
}
