import { blockReader } from '.';
import type { Language, Request } from '../language';
import { lineReader } from '../lines';
import type { ItemReader } from '../siblings';
import { mappingsIn } from './commaLists';
import type { Grammar } from './grammar';
import {
  atCloser,
  atOpeningBrace,
  byIndentation,
  elementEndsAtComma,
  entryEndsAtComma,
  whileUnfinished,
} from './continuations';
import { mixedCommas } from './regroupings';
import { commas } from './separators';
import { withAnyDirectives } from '../directives/scan';
import { lazy } from '../../support/lazy';
import { mounted, readableGuests } from '../guests';
import { withGuests, type GuestReader } from './withGuests';
import type { Mapping } from '../list';
import { tagsIn } from '../mappings/attributes';

/** What the members of a family share. */
export type Family = Partial<Language & Grammar>;

/** For a language of brackets and indentation, until it has rules of its own. */
export const BASIC_BLOCKS = {
  continuations: [elementEndsAtComma, entryEndsAtComma, whileUnfinished, byIndentation, atCloser, atOpeningBrace],
  separators: [commas],
  regroupings: [mixedCommas()],
} satisfies Family;

function guestReaders(lines: string[], host: Pick<Language, 'guestsIn'>, request: Request): GuestReader[] {
  const overLines = (host.guestsIn?.(lines) ?? []).filter(({ range: [first, , last] }) => last > first + 1);
  const readable = new Set(readableGuests(overLines, lines));
  return overLines.map((guest) => ({
    start: guest.range[0] + 1,
    end: guest.range[2],
    isPart: guest.kind === 'part',
    read: readable.has(guest) ? lazy(() => mounted(guest, lines, host).reader(lines, request)) : undefined,
  }));
}

/** A language that is read as blocks. */
export function blockLanguage(own: Omit<Language, 'reader'> & Grammar): Language {
  const declared = { ...own, scan: withAnyDirectives(own.scan) };
  // Toggle Comment writes a line comment where there is one.
  const comments = (declared.scan.comments ?? []).toSorted((a, b) => Number(!!a.closer) - Number(!!b.closer));
  return {
    grammar: declared,
    rescanned: (change) => blockLanguage({ ...own, scan: change(declared.scan) }),
    comments: () => comments,
    mappingsIn(lines, kind, onLeft): Mapping[] {
      // A page's own scanner sees the tags in its expressions.
      if (kind === 'attributes') return tagsIn(lines, declared, onLeft);
      const guests = (own.guestsIn?.(lines) ?? []).filter(
        ({ range: [first, start, last, end] }) => last > first || lines[first].slice(start, end).includes('{'),
      );
      const readable = readableGuests(guests, lines);
      if (readable.length < guests.length)
        onLeft(guests[readable.length].range[0], 'is in one of too many pieces of embedded code');
      const inGuests = readable.flatMap((guest) => mounted(guest, lines, own).mappingsIn?.(lines, kind, onLeft) ?? []);
      const finders = {
        keys: mappingsIn,
        declarations: declared.crowdedRulesIn,
        members: undefined,
      };
      return (finders[kind]?.(lines, declared, onLeft) ?? []).concat(inGuests);
    },
    ...declared,
    reader(lines, request): ItemReader {
      const { view } = request;
      if (view !== 'lines')
        return withGuests(blockReader(lines, declared, view, declared.name), guestReaders(lines, declared, request));
      return declared.isData ? { lists: () => [] } : lineReader(lines, false);
    },
  };
}
