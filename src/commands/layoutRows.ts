// The layout options, as rows of a picker.
import type { List } from '../core/lists/list';
import type { Layout } from '../core/options/layout';
import type { Place } from '../core/pointing/overview';
import { counted, plural, quote } from '../core/util/wording';
import { filterRows, type Row } from '../editor/picker';
import { patternRow } from './patternRow';

/** A row's value that is no answer to the question. Without a change, it asks for the whole choice. */
export class LayoutChoice {
  constructor(readonly change?: Layout) {}
}

type Option = [change: Layout, label: string, description?: string];

const DEFAULTS: Layout = { items: 'auto', blankLines: 'stay', header: 'auto', nested: false, output: 'document' };

const OUTPUTS: Option[] = [
  [{ output: 'document' }, 'Result: into this document'],
  [{ output: 'editor' }, 'Result: to a new editor', 'this document stays as it is'],
  [{ output: 'clipboard' }, 'Result: to the clipboard', 'this document stays as it is'],
];

const OPTIONS: Option[] = [
  [{ items: 'auto' }, 'Items: as found', 'rows, blocks, log entries or lines'],
  [{ items: 'lines' }, 'Items: lines', 'raw, whatever they hold'],
  [{ items: 'blocks' }, 'Items: blocks', 'by indentation and brackets'],
  [{ items: 'paragraphs' }, 'Items: paragraphs', 'between blank lines'],
  [{ items: 'sections' }, 'Items: sections', 'headings or tables, with their content'],
  [{ items: 'inline' }, 'Items: parts of a line', 'between commas or spaces'],
  [{ items: 'selections' }, 'Items: selections', 'the selected texts'],
  [{ items: 'keys' }, 'Items: keys', 'of every mapping'],
  [{ blankLines: 'stay' }, 'Blank lines: stay', 'items flow around them'],
  [{ blankLines: 'sections' }, 'Blank lines: divide', 'each paragraph is a list of its own'],
  [{ blankLines: 'remove' }, 'Blank lines: remove'],
  [{ header: 'auto' }, 'Header: as found', "a table's own"],
  [{ header: 0 }, 'Header: none'],
  [{ header: 1 }, 'Header: 1 line'],
  [{ footer: 0 }, 'Footer: none'],
  [{ footer: 1 }, 'Footer: 1 line'],
  [{ nested: false }, 'Depth: one level'],
  [{ nested: true }, 'Depth: every level', 'inner mappings and lists too'],
  ...OUTPUTS,
];

function countOptions(count: number): Option[] {
  const lines = counted(count, 'line');
  return [
    [{ items: count }, `Items: ${lines} each`],
    [{ header: count }, `Header: ${lines}`],
    [{ footer: count }, `Footer: ${lines}`],
  ];
}

function patternOption(start: string): Option {
  return [{ items: { start } }, `Items: from each line that matches ${quote(start)}`];
}

function isInForce(change: Layout, layout: Layout): boolean {
  const current = { ...DEFAULTS, ...layout };
  return JSON.stringify({ ...current, ...change }) === JSON.stringify(current);
}

function rowOf([change, label, description]: Option, layout: Layout): Row<LayoutChoice> {
  return { label, description, icon: isInForce(change, layout) ? 'check' : 'blank', value: new LayoutChoice(change) };
}

function allOptions(places: Place[]): Option[] {
  return [...OPTIONS, ...places.map((place): Option => [{ in: place.in }, `In: ${place.name}`])];
}

/** Every choice, for a picker of their own. `places` are the other places to work in. */
export function layoutRows(typed: string, layout: Layout, places: Place[]): Row<LayoutChoice>[] {
  if (/^\s*[1-9]\d{0,5}\s*$/.test(typed)) return countOptions(Number(typed)).map((option) => rowOf(option, layout));
  const options = allOptions(places);
  const groupOf = (at: number): string | undefined => options[at]?.[1].split(':')[0];
  const rows = options.map((option, at) => ({
    ...rowOf(option, layout),
    section: groupOf(at) === groupOf(at - 1) ? undefined : groupOf(at),
  }));
  return typed ? [...filterRows(rows, typed), patternRow(typed, rowOf(patternOption(typed), layout))] : rows;
}

/** "Items: rows", and what else is so. `list` is a sample of the items. */
export function layoutSummary(layout: Layout, list: List): Row<LayoutChoice> {
  const { items = 'auto', header, footer } = layout;
  const counts = [items, header, footer].flatMap((value) =>
    typeof value === 'number' && value > 0 ? countOptions(value) : [],
  );
  const options = [...OPTIONS, ...counts, ...(typeof items === 'object' ? [patternOption(items.start)] : [])];
  const chosen = options.filter(([change]) => isInForce(change, layout) && !isInForce(change, {}));
  const found = [
    `Items: ${plural(list.noun ?? 'line')}`,
    ...(list.noun === 'row' && list.heading !== undefined && header === undefined ? ['Header: found'] : []),
  ];
  const labels = new Set([...found.slice(items === 'auto' ? 0 : 1), ...chosen.map(([, label]) => label)]);
  return {
    label: [...labels].join('  ·  '),
    description: 'change items, blank lines, header or depth…',
    icon: 'settings',
    value: new LayoutChoice(),
  };
}

/** The row that switches to another place. */
export function placeRow(place: Place): Row<LayoutChoice> & { value: LayoutChoice } {
  return { label: `In ${place.name} instead`, icon: 'target', value: new LayoutChoice({ in: place.in }) };
}

/** The rows that send the result somewhere else than it now goes. */
export function outputRows(layout: Layout): Row<LayoutChoice>[] {
  return OUTPUTS.filter(([change]) => !isInForce(change, layout)).map((option) => ({
    ...rowOf(option, layout),
    icon: 'export',
  }));
}

/** What another picker offers after its own rows: `usual` ones, or the choices that the typed words name and the `switches` of place. */
export function layoutOffers(
  typed: string,
  layout: Layout,
  places: Place[],
  usual: Row<LayoutChoice>[],
  switches: Row<LayoutChoice>[],
): Row<LayoutChoice>[] {
  const named = (): Row<LayoutChoice>[] =>
    filterRows(
      allOptions(places).map(([change, label]) => rowOf([change, label], layout)),
      typed,
    );
  // `2 lines`
  const count = Number(/^([1-9]\d{0,5}) li/i.exec(typed)?.[1]);
  const counting = count ? countOptions(count).map((option) => rowOf(option, layout)) : [];
  const rows = typed ? [...counting, ...(/^\p{L}{3}/u.test(typed) ? named() : []), ...switches] : usual;
  return rows.map((row, at) => ({ ...row, section: at === 0 ? 'Layout' : undefined }));
}
