// From a document's markers to its regions.
import type { Document } from '../document/document';
import type { Problem } from '../run/job';
import { lineupMarkerIn, MARKER_WORDS } from '../util/markerLines';
import { END, START } from './keepSorted';

export type Tool = 'lineup' | 'keep-sorted';

interface Marker {
  tool: Tool;
  line: number;
  isStart: boolean;
  /** It is no text of a string, a code fence or a sentence. */
  isRealMarker: boolean;
}

export interface MarkedRegion {
  tool: Tool;
  /** The lines of its markers. */
  start: number;
  end: number;
  /** How many levels of regions it holds. */
  height: number;
  /** keep-sorted rewrites nothing in a file that has an unpaired marker. */
  isFrozen?: boolean;
}

const MOST_LEVELS = 20;
const WORDS: Record<Tool, [start: string, end: string]> = {
  lineup: ['lineup:start', 'lineup:end'],
  'keep-sorted': [START, END],
};

function markerAt(document: Document, line: number): Marker | undefined {
  const [text, { isText }] = [document.lines[line], document.language];
  const kind = document.reader().kindAt?.(line);
  const own = lineupMarkerIn(text);
  if (own) {
    // In JSX a comment stands in braces, which are code.
    const mayBeCode = isText ? own.isUsualOpener : own.opener === '{/*' && kind === 'code';
    const isRealMarker = mayBeCode ? kind !== 'quoted' : kind === 'comment' && own.opener !== '';
    return isRealMarker ? { tool: 'lineup', line, isStart: own.isStart, isRealMarker } : undefined;
  }
  const at = text.includes(START) ? text.indexOf(START) : text.indexOf(END);
  if (at < 0) return undefined;
  const followsOpener = /(?:^|\s)(?:\/\/|#|\/\*|--|;|<!--)\s*(?:go\/)?$/.test(text.slice(Math.max(0, at - 40), at));
  const isRealMarker =
    kind !== 'quoted' &&
    (followsOpener ||
      (/^\W*(?:go\/)?$/.test(text.slice(0, at)) && (kind === 'comment' || !!isText || /^\s*\{\/\*/.test(text))));
  return { tool: 'keep-sorted', line, isStart: text.includes(START), isRealMarker };
}

interface Paired {
  regions: MarkedRegion[];
  problems: Problem[];
}

function pairMarkers(markers: Marker[], tool: Tool): Paired {
  const [startWord, endWord] = WORDS[tool];
  const found: Paired = { regions: [], problems: [] };
  const open: number[] = [];
  for (const { line, isStart } of markers.filter((marker) => marker.tool === tool)) {
    const start = isStart ? undefined : open.pop();
    if (isStart) open.push(line);
    else if (start === undefined)
      found.problems.push({ line, message: `This "${endWord}" has no "${startWord}" above it.` });
    else found.regions.push({ tool, start, end: line, height: 0 });
  }
  for (const line of open) found.problems.push({ line, message: `This "${startWord}" has no "${endWord}" below it.` });
  return found;
}

/** keep-sorted takes its words anywhere, even in a string. Unasked, Lineup heeds only the markers that look meant. */
function findKeepSortedRegions(markers: Marker[], isAsked: boolean): Paired {
  const meant = markers.filter(({ isRealMarker }) => isRealMarker);
  const all = pairMarkers(markers, 'keep-sorted');
  const { regions, problems } = isAsked || all.problems.length === 0 ? all : pairMarkers(meant, 'keep-sorted');
  const lines = new Set(meant.map(({ line }) => line));
  const heeded = isAsked ? regions : regions.filter(({ start }) => lines.has(start));
  return { problems, regions: heeded.map((region) => ({ ...region, isFrozen: problems.length > 0 })) };
}

/** The regions that nest properly, in order and with their heights. */
function nestRegions(all: MarkedRegion[], problems: Problem[]): MarkedRegion[] {
  const open: MarkedRegion[] = [];
  return all
    .sort((a, b) => a.start - b.start)
    .filter((region) => {
      while (open.length > 0 && open[open.length - 1].end < region.start) open.pop();
      const outer = open.at(-1);
      const crosses = outer !== undefined && outer.end < region.end;
      if (crosses || open.length >= MOST_LEVELS) {
        const fault = crosses
          ? `ends after the one that opens on line ${outer.start + 1}`
          : 'is nested more than 20 deep';
        problems.push({ line: region.start, message: `This region ${fault}.` });
        if (crosses) outer.isFrozen = true;
        return false;
      }
      open.forEach((each, depth) => (each.height = Math.max(each.height, open.length - depth)));
      return open.push(region) > 0;
    });
}

export function regionsIn(document: Document, isAsked: boolean): Paired {
  const { lines, conflicts } = document;
  const markers = lines.flatMap((text, line) => (MARKER_WORDS.test(text) && markerAt(document, line)) || []);
  const found = [pairMarkers(markers, 'lineup'), findKeepSortedRegions(markers, isAsked)];
  const all = found.flatMap((each) => each.regions);
  // Both sides of a conflict may have a region's marker. The one that is left over needs no warning of its own.
  const isSpare = ({ line }: Problem): boolean => {
    const conflict = conflicts.spans.find(({ start, end }) => start < line && line < end);
    return !!conflict && all.some(({ start, end }) => start < conflict.end && conflict.start < end);
  };
  const problems = found.flatMap((each) => each.problems).filter((problem) => !isSpare(problem));
  return { regions: nestRegions(all, problems), problems };
}
