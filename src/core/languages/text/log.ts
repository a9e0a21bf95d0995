// Logs whose entries may have several lines.
import { betweenMarkers, plainLines } from '../../lists/lines';
import type { ScannedText } from '../../scan/scannedText';
import type { ItemReader, Siblings } from '../../lists/siblings';
import { Slots } from '../../lists/slots';
import { holdsMarker } from '../../util/conflicts';
import { isBlank } from '../../util/lines';
import { looksLikeMarker } from '../../util/markerLines';
import type { Span } from '../../util/span';

const LEVEL = 'TRACE|DEBUG|INFO|NOTICE|WARN(?:ING)?|ERROR|SEVERE|CRITICAL|FATAL';
const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)';
const TIMES = [
  String.raw`\d{4}[-/.]\d\d?[-/.]\d\d?(?!\d)`,
  String.raw`\d\d?[-/.]\d\d?[-/.]\d{2,4}[ ,T]{1,2}\d\d?:\d\d`,
  String.raw`(?:\d\d[-/.]\d\d |\d{4} |\d{6} |\d{8}[-T ])?\d\d?:\d\d?:\d\d?`,
  String.raw`\d\d:\d\d[ \]]|\d{6} \d{6} |1\d{9}(?:\d{3})?(?!\d)| {0,6}\d{1,7}\.\d{6}\]`,
  String.raw`(?:[A-Z][a-z]{2},? )?(?:${MONTH} {1,2}\d\d?|\d\d?[-/ ]${MONTH})[-/ ,]`,
];
// What loggers put before the time: a service's name, a colour, a level, a process, a client's address.
const LEADS = [
  String.raw`(?:[\w.-]{1,60} {1,30}\| )?(?:\u001b\[[\d;]{0,20}m)?`,
  String.raw`(?:\[?(?:${LEVEL})[ \]:|-]{1,6}|\[[\w .:-]{1,30}\] |[A-Z], |[IWEF](?=\d{4} )|\d{1,7}:[A-Z] |[\d.:a-f]{3,45} \S{1,60} \S{1,60} |(?:level=\w+ )?(?:time|ts|t)="?)?`,
  String.raw`[[(<]?`,
];
// The commonest form goes first, which spares it the search for a lead.
const STAMP = new RegExp(`^(?:${TIMES[0]}|${LEADS.join('')}(?:${TIMES.join('|')}))`);
const HOLDS_TIME = /^\S.{0,100}?\b(?:\d\d:\d\d:\d\d|\d{4}[-./]\d\d[-./]\d\d|1\d{9})(?!\d)/;
const OPENS_WITH_LEVEL = new RegExp(String.raw`^\[?(?:${LEVEL})\b`);
const SAMPLE_LINES = 2000;

/** Whether the pattern opens the first unindented line and another, or a good share of them. */
function isCommon(opener: RegExp, lines: string[]): boolean {
  const unindented = lines.slice(0, SAMPLE_LINES).filter((line) => /^\S/.test(line));
  const opening = unindented.filter((line) => opener.test(line)).length;
  return opening > 1 && (opener.test(unindented[0]) || opening * 4 > unindented.length);
}

/** Whether the lines of this text that open with a time are a log's entries. */
export function isStamped(lines: string[]): boolean {
  return isCommon(STAMP, lines);
}

/** How a log's entries open: with a time, or where there are traces, with a time near the start or a level. */
export function entryOpener(lines: string[], hasTraces: () => boolean): RegExp | undefined {
  if (isStamped(lines)) return STAMP;
  const other = [HOLDS_TIME, OPENS_WITH_LEVEL].find((opener) => isCommon(opener, lines));
  if (other) return hasTraces() ? other : undefined;
  return lines.some((line) => STAMP.test(line)) ? STAMP : undefined;
}

export function logReader(document: ScannedText, opener = STAMP): ItemReader {
  const { lines, conflicts } = document;
  const isMarker = (line: number): boolean => looksLikeMarker(lines[line]) || holdsMarker(conflicts, line);

  function entryEnd(start: number): number {
    let end = start + 1;
    for (let line = end; line < lines.length && !opener.test(lines[line]) && !isMarker(line); line++)
      if (!isBlank(lines[line])) end = line + 1;
    return end;
  }

  function lists(span: Span): Siblings[] {
    let hasTraces = false;
    let first = span.start;
    while (first < span.end && !opener.test(lines[first])) first++;
    // Lines selected inside one entry are plain lines. Otherwise, those of an entry that the selection cuts stay.
    if (first >= span.end) return plainLines(document, span, false);
    const slots = Slots.build(span.end - first, (add) => {
      for (let start = first; start < span.end;) {
        const end = entryEnd(start);
        hasTraces ||= end > start + 1;
        if (end <= span.end) add(start, start, end);
        for (start = end; start < span.end && isBlank(lines[start]);) start++;
      }
    });
    return slots.length === 0 ? [] : [{ slots, noun: hasTraces ? 'entry' : 'line' }];
  }

  return {
    lists: (span) => betweenMarkers(document, span).flatMap(lists),
    listAt: () => ({ spans: [{ start: 0, end: lines.length - Number(lines.at(-1) === '') }] }),
    mayHoldInlineList: () => false,
    itemAt: (line) => ({ start: line, end: opener.test(lines[line]) ? entryEnd(line) : line + 1 }),
  };
}
