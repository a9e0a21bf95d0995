// The problems of a document's regions.
import type { Document } from '../document/document';
import { changesBetween } from '../write/changes';
import type { Problem } from '../run/job';
import { describeRemedies, Refusal } from '../util/refusal';
import { isBlank } from '../util/lines';
import type { Patch } from './doubts';
import { RefusalAt, type RegionChecker } from './regionChecker';
import type { MarkedRegion } from './regions';

/** The first line that must move or go, if possible one of code. */
function misplacedLine(document: Document, { span, lines: after, origins }: Patch): number {
  const [{ lines }, reader] = [document, document.reader()];
  const changes = changesBetween(
    lines.slice(span.start, span.end),
    after,
    origins.map((origin) => origin - span.start),
  );
  const taken = changes
    .filter(({ isWithinLine }) => !isWithinLine)
    .flatMap(({ old }) => Array.from({ length: old.end - old.start }, (_, at) => span.start + old.start + at));
  const isCode = (line: number): boolean => !isBlank(lines[line]) && reader.kindAt?.(line) !== 'comment';
  return taken.find(isCode) ?? taken.at(0) ?? span.start + changes[0].old.start;
}

export function problemsOf(checker: RegionChecker, { tool, start, end, isFrozen }: MarkedRegion): Problem[] {
  try {
    const { patch, warnings, doubt } = checker.judge(tool, start, end);
    const problems: Problem[] = warnings.length > 0 ? [{ line: start, message: warnings.slice(0, 3).join(' ') }] : [];
    if (doubt)
      return [...problems, { ...doubt, message: `${doubt.message} Until then, a save leaves the region alone.` }];
    if (!patch) return problems;
    const line = misplacedLine(checker.document, patch);
    const isRemoved =
      !isBlank(checker.document.lines[line]) &&
      patch.lines.length < patch.span.end - patch.span.start &&
      !patch.origins.includes(line);
    const message = `${isRemoved ? 'A duplicate' : 'Out of order'} in the region that opens on line ${start + 1}.`;
    return [...problems, { line, message, region: isFrozen ? undefined : start }];
  } catch (error) {
    if (error instanceof RefusalAt) return [error.problem];
    if (error instanceof Refusal) return [{ line: start, message: describeRemedies(error.message, error.remedies) }];
    throw error;
  }
}
