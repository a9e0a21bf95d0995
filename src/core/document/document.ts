import { Code } from '../lists/blocks/code';
import type { InlineList } from '../lists/inline/inlineList';
import { lineReaderOf, type Line } from '../lists/inline/line';
import { PLAIN_REQUEST, type Guest, type Language, type MappingFinder, type Request } from '../lists/language';
import type { MappingKind } from '../lists/list';
import type { Scan } from '../scan/outline';
import { ScannedText } from '../scan/scannedText';
import type { ItemReader } from '../lists/siblings';
import type { Conflicts } from '../util/conflicts';
import type { Span } from '../util/span';
import { boundsOfGuest, ownLinesOf, readableGuests, scanWithin } from './embedded';
import { chainOrigins, followerOf, type Follow, type Origins, type Traced } from './traced';
import { withGuests } from './withGuests';

/** A text as Lineup reads it: its lines in a language. It never changes. An edit gives a new one, which reuses this one's scans. */
export class Document extends ScannedText {
  /** `origins` and `follow` start from the text that the job was given. */
  constructor(
    lines: string[],
    readonly language: Language,
    earlier?: Document,
    readonly origins?: Origins,
    readonly follow: Follow = (position) => position,
  ) {
    super(lines, earlier);
  }

  /** For embedded code: what it is, and where. */
  get guest(): Guest | undefined {
    return undefined;
  }

  /** The whole file, in its own language. */
  get file(): Document {
    return this;
  }

  /** The same lines, less any text of another language around its own. */
  get own(): ScannedText {
    return this;
  }

  /** The embedded code in it, in order. */
  get guests(): Guest[] {
    return this.once(() => this.language.guestsIn?.(this) ?? [], 'guests');
  }

  /** The same lines, read as that code. */
  embedded(guest: Guest): Document {
    return this.once(() => new EmbeddedDocument(this, guest), guest);
  }

  /** The origins of `text` are in this document. */
  edited(text: Traced): Document {
    const [first, second] = [this.follow, followerOf(this.lines, text)];
    const follow: Follow = (position) => {
      const between = first(position);
      return between && second(between);
    };
    return new Document(text.lines, this.language, this, chainOrigins(this.origins, text.origins), follow);
  }

  /** The same text, as if the job had been given it. */
  withoutOrigins(): Document {
    return this.origins ? new Document(this.lines, this.language, this) : this;
  }

  /** What finds its lists, those of embedded code too. */
  reader(request = PLAIN_REQUEST): ItemReader {
    return this.once(() => this.makeReader(request), JSON.stringify({ ...PLAIN_REQUEST, ...request }));
  }

  /** Nothing if it has no sections. */
  sectionReader(): ItemReader | undefined {
    return this.once(() => this.language.sectionReader?.(this.own), 'sections');
  }

  /** A line, for the lists within it. */
  lineAt(line: number): Line {
    return this.once(lineReaderOf)(line);
  }

  /** The mappings whose entries can trade places as bare text. `onLeft` hears of the first line of each that cannot be sorted. */
  inlineMappings(kind: MappingKind, onLeft: Parameters<MappingFinder>[1]): InlineList[] {
    const { lines, language } = this;
    // A page's own scanner sees the tags in its expressions.
    const guests = (language.grammar && kind !== 'attributes' ? this.guests : []).filter(
      ({ range: [first, start, last, end] }) => last > first || lines[first].slice(start, end).includes('{'),
    );
    const readable = readableGuests(guests, lines);
    if (readable.length < guests.length)
      onLeft(guests[readable.length].range[0], 'is in one of too many pieces of embedded code');
    const inGuests = readable.flatMap((guest) => this.embedded(guest).inlineMappings(kind, onLeft));
    const [find, grammar] = [language.inlineMappings?.[kind], language.grammar ?? language.mappingGrammar];
    const isWanted = find && grammar && (kind !== 'keys' || grammar.entry);
    return (isWanted ? find(new Code(this, grammar, true), onLeft) : []).concat(inGuests);
  }

  private makeReader(request: Request): ItemReader {
    const { lines, language } = this;
    if (!language.grammar || request.view === 'lines') return language.reader(this.own, request);
    const overLines = this.guests.filter(({ range: [first, , last] }) => last > first + 1);
    const readable = new Set(readableGuests(overLines, lines));
    const guests = overLines.map((guest) => ({
      start: guest.range[0] + 1,
      end: guest.range[2],
      isPart: guest.kind === 'part',
      read: readable.has(guest) ? (): ItemReader => this.embedded(guest).reader(request) : undefined,
    }));
    return withGuests(language.reader(this, request), guests);
  }
}

class EmbeddedDocument extends Document {
  /** `known` is the guest as it was last seen. It still starts there, but an edit may have moved its end. */
  constructor(
    private readonly host: Document,
    private readonly known: Guest,
  ) {
    super(host.lines, known.language, undefined, host.origins, host.follow);
  }

  override get guest(): Guest {
    const [line, column] = this.known.range;
    const isSame = ({ range }: Guest): boolean => range[0] === line && range[1] === column;
    return this.once(() => this.host.guests.find(isSame) ?? this.known, 'guest');
  }

  override get file(): Document {
    return this.host.file;
  }

  override get own(): ScannedText {
    return this.once(() => new ScannedText(ownLinesOf(this.lines, this.guest)), ownLinesOf);
  }

  override get bounds(): Span {
    return boundsOfGuest(this.lines, this.guest);
  }

  override get conflicts(): Conflicts {
    return this.host.conflicts;
  }

  override edited(text: Traced): Document {
    return new EmbeddedDocument(this.host.edited(text), this.known);
  }

  protected override adapt(scan: Scan): Scan {
    return scanWithin(this.guest, scan);
  }
}
