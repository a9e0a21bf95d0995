// What a command reads: the file, or the embedded code that holds all the selections.
import type { Document } from '../document/document';
import { guestAround } from '../document/embedded';
import type { Guest } from '../lists/language';
import { scanProse } from '../scan/prose';
import { maskedBy } from '../scan/scannedText';
import { forward, type Selection } from '../util/selection';

/** How far a command looks from a cursor. */
export type Reach = 'list' | 'sections' | 'file';

function isInBrackets({ language, range: [first, column] }: Guest, lines: string[], selection: Selection): boolean {
  const [line, end] = forward(selection);
  const before = [...lines.slice(first, line), lines[line].slice(0, end)].join('\n').slice(column);
  const masked = maskedBy(language.grammar?.scan ?? scanProse, before);
  return masked.replace(/[^([{]/g, '').length > masked.replace(/[^)\]}]/g, '').length;
}

export function guestAt({ guests, lines }: Document, selections: Selection[], reach: Reach): Guest | undefined {
  const guest = guestAround(guests, selections);
  if (guest?.kind === 'fence' || guest?.kind === 'frontMatter')
    return reach !== 'sections' || guest.language.sectionReader ? guest : undefined;
  if (!guest || reach !== 'list') return undefined;
  return guest.kind === 'part' || isInBrackets(guest, lines, selections[0]) ? guest : undefined;
}

export function documentAt(file: Document, selections: Selection[], reach: Reach): Document {
  const guest = guestAt(file, selections, reach);
  return guest ? file.embedded(guest) : file;
}
