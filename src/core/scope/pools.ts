// Which lists count as one for a step that looks across them.
import type { Document } from '../document/document';
import { boundsOf, type Siblings } from '../lists/siblings';
import { holdsMarker } from '../util/conflicts';
import { isBlank } from '../util/lines';
import { looksLikeMarker } from '../util/markerLines';

// What follows `#if`, `{% if %}` or `[section]` holds under other conditions than what precedes it.
const CONDITION =
  /^\s*(?:#(?:if|ifn?def|elif|else|endif)\b|\{%|\{\{[-~]?\s*(?:[#/]|if\b|else\b|end\b)|\[[^\]]*\]+\s*$)/;

function isWallBetween({ lines, conflicts }: Document, above: Siblings, below: Siblings): boolean {
  const [start, end] = [boundsOf(above).end, boundsOf(below).start];
  // A Markdown table has a strict format too, but stands in prose.
  const isData = [above, below].some(({ strictFormat, table }) => strictFormat && !table);
  const isWall = (text: string): boolean => (isData ? !isBlank(text) : CONDITION.test(text) || looksLikeMarker(text));
  return holdsMarker(conflicts, start, end) || lines.slice(start, end).some(isWall);
}

/** The lists, each with its pool. Only tables with the same header share one. */
export function withPools(document: Document, lists: Siblings[]): Siblings[] {
  let walls = 0;
  return lists.map((siblings, at) => {
    walls += Number(at > 0 && isWallBetween(document, lists[at - 1], siblings));
    return { ...siblings, pool: `${walls} ${siblings.nests} ${siblings.heading?.replace(/\s/g, '')}` };
  });
}
