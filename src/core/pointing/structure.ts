// Pointing into code and data: at a declaration's name, or at a value in a record.
import type { Document } from '../document/document';
import { nameIn } from '../lists/names';
import { levelsAround, type Level } from '../lists/nested';
import { pathTo, readLiteral } from '../lists/records';
import { boundsOf, type ItemReader } from '../lists/siblings';
import { textOf, type Slot } from '../lists/slots';
import type { RunContext } from '../run/context';
import { unlessRefused } from '../util/refusal';
import { listOf, toPlan } from '../scope/plan';
import type { Span } from '../util/span';
import { quote } from '../util/wording';
import { Probe, type Candidate } from './probe';

const SAMPLE_ITEMS = 200;

type StructuralAim = Candidate & { span: Span; items?: 'sections' };

/** The lists that hold the line, from the inside out. */
function levelsAt(lines: string[], line: number, read: () => ItemReader | undefined): Level[] {
  // A fault may lie far from the pointed lines.
  const levels = unlessRefused(() => levelsAround(read()?.lists({ start: 0, end: lines.length }, false) ?? [], line));
  return levels?.filter(({ siblings }) => siblings.childrenOf && !siblings.nests) ?? [];
}

/** The key and its list, if the structure tells them. */
export function aimByStructure(
  document: Document,
  reader: ItemReader,
  line: number,
  part: Span,
  context: RunContext,
): StructuralAim | undefined {
  const { lines } = document;
  const { readRecord = readLiteral, areSectionsKeys } = document.language;
  const offsetIn = ({ start }: Slot): number =>
    lines.slice(start, line).reduce((sum, text) => sum + text.length + 1, part.start);
  const blocks = levelsAt(lines, line, () => reader);
  if (blocks.length === 0) return undefined;

  const name = nameIn(textOf(lines, blocks[0].item), context.language);
  const offset = offsetIn(blocks[0].item);
  const isOnName = name !== undefined && offset < name.end && offset + part.end - part.start > name.start;
  if (isOnName && name.isDeclared) {
    return { key: { name: true }, name: 'name', span: boundsOf(blocks[0].siblings) };
  }

  const sections = areSectionsKeys ? levelsAt(lines, line, () => document.sectionReader()) : [];
  for (const { siblings, item } of [...blocks, ...sections].filter((level) => level.siblings.slots.length > 1)) {
    const text = textOf(lines, item);
    const steps = pathTo(readRecord(text), offsetIn(item));
    // A plain element of an array stands among its like already.
    if (steps.length === 0 && item.end - item.start === 1 && siblings.isRecord?.(item)) return undefined;
    const sample = { ...siblings, slots: siblings.slots.slice(0, SAMPLE_ITEMS) };
    const probe = new Probe(listOf(lines, toPlan(lines, sample)), context);
    const paths = [steps, steps.slice(1)].map((path) => path.map(([step]) => step).join('.'));
    const json = paths.find((path) => /\D/.test(path) && probe.share({ json: path }) > 0.5);
    const items = siblings.titleOf ? 'sections' : undefined;
    if (json) return { ...probe.typed({ json }, quote(json)), span: boundsOf(siblings), items };
  }
  return undefined;
}
