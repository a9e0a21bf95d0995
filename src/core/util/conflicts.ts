// Merge conflicts, also those that are half resolved.
import { firstIndex } from './collections';
import type { Span } from './span';

export interface Conflicts {
  /** Each from its first marker to its last. */
  spans: Span[];
  /** The lines of all their markers, in order. */
  markers: number[];
}

interface Marker {
  line: number;
  /** `<<<<<<<` */
  sign: string;
  isLabelled: boolean;
}

// `|` opens the common ancestor's text, and `%` and `+` the sides of a conflict that Jujutsu wrote.
const MARKER = /^([<>=|%+])\1{6,63}(?= |$)/;
const USUAL_LENGTH = 7;

/** `=======` may underline a heading and `>>>>>>>` decorate a log. They count as a whole set, or with git's label. */
function isConflict(markers: Marker[]): boolean {
  const isWhole = /^<.+>$/.test(markers.map(({ sign }) => sign[0]).join(''));
  return (
    isWhole || markers.some(({ sign, isLabelled }) => isLabelled && sign.length === USUAL_LENGTH && /[<>]/.test(sign))
  );
}

function groupsIn(lines: string[]): Marker[][] {
  const groups: Marker[][] = [];
  // A repository may ask for longer markers, and git writes them for a conflict within a conflict.
  const open = new Map<number, Marker[]>();
  for (let line = 0; line < lines.length; line++) {
    const text = lines[line];
    const sign = text.length >= USUAL_LENGTH && text.charCodeAt(0) === text.charCodeAt(6) && MARKER.exec(text)?.[0];
    if (!sign) continue;
    const marker = { line, sign, isLabelled: text.trimEnd() !== sign };
    if (sign[0] === '=' && marker.isLabelled) continue;
    const group = open.get(sign.length);
    const joins = group && sign[0] !== '<' && (group[0].sign[0] === '<' || sign[0] === '>');
    if (joins) group.push(marker);
    else open.set(sign.length, groups[groups.push([marker]) - 1]);
    if (sign[0] === '>') open.delete(sign.length);
  }
  return groups;
}

export function conflictsIn({ lines }: { lines: string[] }): Conflicts {
  const found = groupsIn(lines).filter(isConflict);
  return {
    spans: found.map((markers) => ({ start: markers[0].line, end: markers[markers.length - 1].line + 1 })),
    markers: found.flatMap((markers) => markers.map(({ line }) => line)).sort((a, b) => a - b),
  };
}

/** Whether one of these lines is a conflict's marker. */
export function holdsMarker({ markers }: Conflicts, start: number, end = start + 1): boolean {
  return markers.length > 0 && markers[firstIndex(markers.length, (at) => markers[at] >= start)] < end;
}

/** The first of these lines that is part of a conflict. */
export function firstInConflict({ spans }: Conflicts, { start, end }: Span): number | undefined {
  const conflict = spans.find((span) => span.start < end && start < span.end);
  return conflict && Math.max(start, conflict.start);
}
