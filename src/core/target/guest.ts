// Which language a command reads: the file's, or that of the embedded code which holds all the selections.
import { guestAround, mounted } from '../items/guests';
import type { Guest, Language } from '../items/language';
import { maskedBy } from '../items/scan/outline';
import { scanProse } from '../items/scan/prose';
import { forward, type Selection } from '../text/selection';

/** How far a command looks from a cursor. */
export type Reach = 'list' | 'sections' | 'file';

function isInBrackets({ language, range: [first, column] }: Guest, lines: string[], selection: Selection): boolean {
  const [line, end] = forward(selection);
  const before = [...lines.slice(first, line), lines[line].slice(0, end)].join('\n').slice(column);
  const masked = maskedBy(language.grammar?.scan ?? scanProse, before);
  return masked.replace(/[^([{]/g, '').length > masked.replace(/[^)\]}]/g, '').length;
}

export function guestAt(guests: Guest[], lines: string[], selections: Selection[], reach: Reach): Guest | undefined {
  const guest = guestAround(guests, selections);
  if (guest?.kind === 'fence' || guest?.kind === 'frontMatter')
    return reach !== 'sections' || guest.language.sectionReader ? guest : undefined;
  if (!guest || reach !== 'list') return undefined;
  return guest.kind === 'part' || isInBrackets(guest, lines, selections[0]) ? guest : undefined;
}

export function languageAt(host: Language, lines: string[], selections: Selection[], reach: Reach): Language {
  const guest = guestAt(host.guestsIn?.(lines) ?? [], lines, selections, reach);
  return guest ? mounted(guest, lines, host) : host;
}
