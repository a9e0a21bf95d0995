// A host's reader that hands the lines of embedded code to that code's own reader.
import type { Asides, ItemReader, Siblings } from '../lists/siblings';
import type { Slot } from '../lists/slots';
import { firstIndex } from '../util/collections';
import type { Span } from '../util/span';

/** The whole lines of a guest. */
export interface GuestReader extends Span {
  /** Its lists are those inside the element around it, as a script's are. */
  isPart: boolean;
  /** Left out where there are too many guests to read. */
  read?: () => ItemReader;
}

/** What is neither an item of the guest nor free to go must stay, and is no reason to remove the element around it. */
function asidesOf(guest: GuestReader, span: Span): Asides {
  const reader = guest.isPart ? guest.read?.() : undefined;
  const { free = [], fixed = [], trailing = new Map<number, number>() } = reader?.asidesIn?.(span) ?? {};
  const known = new Set([...free, ...fixed]);
  for (const { slots } of reader?.lists(span, false) ?? [])
    for (let line = slots.top(0); line < slots.end(slots.length - 1); line++) known.add(line);
  const all = Array.from({ length: span.end - span.start }, (_, at) => span.start + at);
  return { free, trailing, fixed: [...fixed, ...all.filter((line) => !known.has(line))] };
}

/** `guests` are in order. */
export function withGuests(host: ItemReader, guests: GuestReader[]): ItemReader {
  if (guests.length === 0) return host;
  const guestFrom = (line: number): GuestReader | undefined =>
    guests.at(firstIndex(guests.length, (at) => guests[at].end > line));
  const guestOver = ({ start, end }: Span): GuestReader | undefined => {
    const guest = guestFrom(start);
    return guest && guest.start <= start && end <= guest.end ? guest : undefined;
  };
  const readerOver = (span: Span): ItemReader => guestOver(span)?.read?.() ?? host;
  const readerAt = (line: number): ItemReader => readerOver({ start: line, end: line + 1 });

  /** The part that the item's last line closes, if no list of the host's lies between the two. */
  function partIn({ start, end }: Span, inner: Siblings[] = []): GuestReader | undefined {
    const guest = guestFrom(end - 2);
    const isOwn = guest?.isPart && guest.start > start && guest.end === end - 1;
    return isOwn && inner.every(({ slots }) => slots.end(slots.length - 1) <= guest.start) ? guest : undefined;
  }

  function opened(siblings: Siblings): Siblings {
    const { childrenOf, partsOf, isRecord } = siblings;
    const withPart =
      (innerOf?: (item: Slot) => Siblings[]) =>
      (item: Slot): Siblings[] => {
        const inner = innerOf?.(item) ?? [];
        const part = partIn(item, inner);
        return [...inner.map(opened), ...(part?.read?.().lists(part, false) ?? [])];
      };
    return {
      ...siblings,
      childrenOf: withPart(childrenOf),
      partsOf: withPart(partsOf),
      isRecord: (item) => !partIn(item, childrenOf?.(item)) && isRecord?.(item) === true,
    };
  }

  function lists(span: Span, mayDescend: boolean): Siblings[] {
    const reader = readerOver(span);
    if (reader !== host) return reader.lists(span, mayDescend);
    const found = host.lists(span, mayDescend).map(opened);
    const only = mayDescend && found.length === 1 && found[0].slots.length === 1 ? found[0].slots.at(0) : undefined;
    const part =
      only &&
      partIn(only)
        ?.read?.()
        .lists(partIn(only) as Span, false);
    return part?.length ? part : found;
  }

  function asidesIn(span: Span): Asides {
    const reader = readerOver(span);
    const { free = [], fixed = [], trailing = new Map<number, number>() } = reader.asidesIn?.(span) ?? {};
    if (reader !== host) return { free, fixed, trailing };
    const isHosts = (line: number): boolean => !guestOver({ start: line, end: line + 1 });
    const inner = guests
      .filter(({ start, end }) => start < span.end && span.start < end)
      .map((guest) =>
        asidesOf(guest, { start: Math.max(span.start, guest.start), end: Math.min(span.end, guest.end) }),
      );
    return {
      trailing: new Map([...trailing, ...inner.flatMap((asides) => [...asides.trailing])]),
      free: [...free.filter(isHosts), ...inner.flatMap((asides) => asides.free)],
      fixed: [...fixed.filter(isHosts), ...inner.flatMap((asides) => asides.fixed)],
    };
  }

  return {
    ...host,
    lists,
    asidesIn,
    itemAt: (line) => readerAt(line).itemAt?.(line) ?? { start: line, end: line + 1 },
    kindAt: (line) => readerAt(line).kindAt?.(line) ?? 'code',
    halfTypedIn: (span, isDeep) => readerOver(span).halfTypedIn?.(span, isDeep),
  };
}
