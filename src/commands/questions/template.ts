import { describeDifferences } from '../../core/templates/differences';
import { mappingsOfFile, pathsLike } from '../../core/templates/like';
import { fileTemplateNamed } from '../../core/templates/stored';
import { namesFileTemplate, resolveTemplate, templateNames, titleOfTemplate } from '../../core/keys/templates';
import { arrangeableKeys, keyOfOrder, type Arrangeable } from '../../core/pointing/arrangeable';
import type { Excerpt } from '../../core/pointing/excerpt';
import { plainTemplates } from '../../core/pointing/parts';
import type { Probe } from '../../core/pointing/probe';
import { fileTemplatesIn, isStructured, ownMappings } from '../../core/pointing/templates';
import { documentOf } from '../../core/run/shelf';
import type { Arguments } from '../../core/steps/recipe';
import { isRecord } from '../../core/util/collections';
import { lazy } from '../../core/util/lazy';
import { Refusal, unlessRefused } from '../../core/util/refusal';
import { firstLine } from '../../core/util/lines';
import { baseName } from '../../core/util/paths';
import { spansLines } from '../../core/util/selection';
import { counted } from '../../core/util/wording';
import { placeOf } from '../../editor/document/activeFile';
import { otherLists, type OtherList } from '../../editor/document/otherLists';
import { filterRows, withValue, type Row } from '../../editor/picker';
import { askOrder } from './arrange';
import { directed, directionToggle, entriesOf, probeOf, recentRows, type Answer, type Asking } from './question';
import { describePlace } from '../../core/keys/describe';
import { keyReader } from '../../core/keys/keyReader';
import { columnKey } from '../../core/pointing/columns';
import { splitTyped } from '../../core/pointing/typed';
import { markerOf } from '../../core/steps/shared/notes';

/** "by the last word", if most items have one of the template's entries there. */
function whereEntriesStand(probe: Probe, template: string | string[]): string[] {
  const reader = keyReader({ template }, probe.context);
  // A pattern of the user's may not run on this thread.
  const place = reader.key.template?.some(isRecord) ? undefined : reader.entryPlaceIn(probe.list);
  if (!place || probe.texts(place).every((text, at) => text === probe.list.texts[at].trim())) return [];
  return [`by the ${typeof place.field === 'number' ? columnKey(probe, place.field - 1).name : describePlace(place)}`];
}

function namedRow(name: string, probe: Probe, templates: Record<string, unknown>): Answer {
  const row = { label: titleOfTemplate(name), words: name, icon: 'list-ordered', value: { by: { template: name } } };
  try {
    const forFiles = fileTemplateNamed(name, templates);
    if (forFiles) {
      const { description, like, at = {} } = forFiles;
      const summary = like === undefined ? `an order for ${counted(Object.keys(at).length, 'path')}` : `like ${like}`;
      return { ...row, icon: 'list-tree', description: description ?? summary };
    }
    const entries = resolveTemplate({ template: name }, templates).template ?? [];
    const words = entries.slice(0, 12).map((entry) => (isRecord(entry) ? `/${entry.regex}/` : [entry].flat()[0]));
    return { ...row, description: [...whereEntriesStand(probe, name), words.join(', ')].join(': ') };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { label: name, words: name, description: error.message.replace(/^The template .*?": /, ''), icon: 'error' };
  }
}

/** The order of another list. If that is one of `name=value` lines, only the names give the order. */
function orderOfList(text: string, probe: Probe): Arguments {
  const parts = entriesOf(
    splitTyped(text.replace(/^\s*1[.)] (.*)$/, (_, rest: string) => rest.replace(/ \d+[.)] /g, '\t'))),
  );
  // The numbers or bullets of a copied list are no part of its entries, unless the items have them too.
  const areMarked = parts.every(markerOf) && !probe.list.texts.some(markerOf);
  const lines = areMarked ? entriesOf(parts.map((part) => part.slice(markerOf(part).length))) : parts;
  const names = lines.flatMap((line) => /^((?:export )?[\w.-]+)\s*=/.exec(line)?.[1] ?? []);
  const isSettings = names.length * 2 > lines.filter((line) => !line.startsWith('#')).length;
  return { by: isSettings ? { template: entriesOf(names), prefix: '=', match: 'exact' } : { template: lines } };
}

/** Between two structured files, the order is that of the keys at every depth. */
function orderOfFile({ text, file }: OtherList, own: Excerpt, probe: Probe, remark: (text: string) => void): Arguments {
  const areStructured = file && isStructured(own, own.lines.at(0), true) && isStructured(file, firstLine(text), true);
  const mappings = areStructured && mappingsOfFile(documentOf({ ...file, text }), file.fileName);
  if (!mappings) return orderOfList(text, probe);
  const ownKeys = ownMappings(own);
  if (ownKeys.length > 0) remark(describeDifferences(ownKeys, mappings, baseName(file.fileName)).join('; '));
  return { by: { template: { at: pathsLike(mappings, ownKeys) } } };
}

/** `remarks` gets what the message should say besides, by the key that was made. */
function listRow(row: Row<() => OtherList>, own: Excerpt, probe: Probe, remarks: Map<unknown, string>): Answer {
  return withValue(row, (read): Arguments => {
    const order = lazy(() => {
      let remark = '';
      const { by } = orderOfFile(read(), own, probe, (text) => (remark = text));
      if (remark) remarks.set(by, remark);
      return by;
    });
    return {
      get by(): unknown {
        return order();
      },
    };
  });
}

function sectioned(section: string, rows: Answer[]): Answer[] {
  return rows.map((row, at) => ({ ...row, section: at === 0 ? section : undefined }));
}

interface NamedRows {
  /** Made for this file, or for these lines. The best comes first. */
  fitting: Answer[];
  /** They would find something to order. */
  usable: Answer[];
  /** They cannot be tried here, or are faulty. */
  untried: Answer[];
  useless: Answer[];
}

function namedRows({ session }: Asking, probe: Probe): NamedRows {
  const { templates } = session.settings();
  const excerpt = session.file().excerpt();
  const { fitting, usable } = fileTemplatesIn(
    excerpt,
    placeOf(session.file().document.uri).path ?? excerpt.fileName,
    templates,
  );
  const share = new Map(plainTemplates(templates).map((template) => [template, probe.share({ template })]));
  const listed = [...share.keys()]
    .filter((name) => share.get(name))
    .sort((a, b) => (share.get(b) ?? 0) - (share.get(a) ?? 0));
  // A style sheet's "large" is no reason to offer sizes before its own template, but selected lines are.
  const isForLines = excerpt.selections.some(spansLines) && (share.get(listed[0]) ?? 0) > 0.5;
  const isOwn = (name: string): boolean => Object.hasOwn(templates, name);
  // One "May" among the lines does not make them months.
  const strong = listed.filter((name) => isOwn(name) || (share.get(name) ?? 0) > 0.5);
  const isAllSampled = session.overview().count === probe.list.texts.length;
  const left = new Map(templateNames(templates).map((name) => [name, namedRow(name, probe, templates)]));
  const take = (names: string[]): Answer[] =>
    names.flatMap((name) => {
      const row = left.get(name);
      return row?.value && left.delete(name) ? [row] : [];
    });
  const good = {
    fitting: take(isForLines ? [...strong, ...fitting] : [...fitting, ...strong]),
    usable: take([...listed, ...usable]),
  };
  const mayApply = ({ words: name = '', value }: Answer): boolean =>
    !value || (isOwn(name) && !namesFileTemplate(name, templates) && !(share.has(name) && isAllSampled));
  return {
    ...good,
    untried: [...left.values()].filter(mayApply),
    useless: [...left.values()].filter((row) => !mayApply(row)),
  };
}

function arrangeRow(arrangeable: Arrangeable): Answer {
  const { name, values } = arrangeable;
  return {
    label: `Arrange by hand: ${name}`,
    description: values.join('  ·  '),
    icon: 'move',
    tag: arrangeable,
    value: { by: keyOfOrder(arrangeable, values) },
  };
}

/** Whether a file's name marks it as the pattern for another: `.env.example` for `.env` or `.env.local`, `a.sample.yml` for `a.yml`. */
function isModelOf(name: string, own: string): boolean {
  const bare = name.replace(/[.-](?:example|sample|template|dist|defaults?)\b/i, '');
  return bare !== name && (own === bare || own.startsWith(`${bare}.`));
}

export async function askTemplate(asking: Asking): Promise<Arguments> {
  const file = asking.session.file();
  const probe = probeOf(asking);
  const { fitting, usable, untried, useless } = namedRows(asking, probe);
  const arrangeables = arrangeableKeys(probe, file.excerpt());
  const arranging = arrangeables.map(arrangeRow);
  // The members of a class can be arranged one by one too, but their template is the likelier wish.
  const isLikely = arrangeables.at(0)?.repeats === true || probe.list.texts.every((text) => !text.includes('\n'));
  const remarks = new Map<unknown, string>();
  const others = otherLists(file.document).map((row) => listRow(row, file.excerpt(), probe, remarks));
  const models = others.filter(({ label }) => isModelOf(label, baseName(file.excerpt().fileName)));
  const lists = sectioned(
    'In the order of',
    others.filter((row) => !models.includes(row)),
  );
  const offered = [
    ...models.map((row) => ({ ...row, label: `Like ${row.label}` })),
    ...fitting,
    ...(isLikely ? [...arranging, ...usable] : [...usable, ...arranging]),
  ];
  const direction = directionToggle(asking);

  const rows = (typed: string): Answer[] => {
    const entries = entriesOf(splitTyped(typed));
    if (entries.length === 0)
      return [...offered, ...lists, ...recentRows(asking), ...sectioned('Other templates', untried)];
    const byName = filterRows([...offered, ...untried, ...useless, ...lists], typed, false);
    return [
      ...byName,
      {
        label: entries.join(', '),
        description: ['in this order', ...(unlessRefused(() => whereEntriesStand(probe, entries)) ?? [])].join(', '),
        icon: 'edit',
        tag: 'typed',
        value: { by: { template: entries } },
      },
    ];
  };
  const placeholder = 'Choose a template, or type an order: high, medium, low';
  const { session, name, title, workFor } = asking;
  const { row, value } = await session.pickRow({
    title,
    placeholder,
    toggles: [direction],
    rows: (typed) => directed(rows(typed), direction, asking),
    workFor,
  });
  const arrangeable = arrangeables.find((each) => each === row.tag);
  if (arrangeable) return askOrder(asking, arrangeable, value);
  session.remark = remarks.get(value.by);
  // Only a typed order is worth offering again; what was on the clipboard is not Lineup's to store.
  if (row.tag === 'typed') session.newAnswers.set(name, { label: row.label, answer: value });
  return value;
}
