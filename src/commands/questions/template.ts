import { resolveTemplate, templateNames } from '../../core/keys/templates';
import type { Arguments } from '../../core/steps/recipe';
import { plainTemplates } from '../../core/pointing/suggest';
import { lazy } from '../../core/support/lazy';
import { isRecord } from '../../core/support/record';
import { Refusal } from '../../core/support/refusal';
import { otherLists } from '../../editor/otherLists';
import { filterRows, withValue, type Row } from '../../editor/picker';
import { askFor, directed, directionToggle, probeOf, recentRows, type Answer, type Asking } from './question';

/** Texts as a template's entries: trimmed, without blanks and repeats. */
export function entriesOf(texts: string[]): string[] {
  return [...new Set(texts.map((text) => text.trim()).filter(Boolean))];
}

function namedRow(name: string, templates: Record<string, unknown>): Answer {
  try {
    const entries = resolveTemplate({ template: name }, templates).template ?? [];
    const words = entries.slice(0, 12).map((entry) => (isRecord(entry) ? `/${entry.regex}/` : [entry].flat()[0]));
    return { label: name, description: words.join(', '), icon: 'list-ordered', value: { by: { template: name } } };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { label: name, description: error.message.replace(/^The template .*?": /, ''), icon: 'error' };
  }
}

/** The order of another list. If that is one of `name=value` lines, only the names give the order. */
function orderOfList(text: string): Arguments {
  const lines = entriesOf(text.split(text.trim().includes('\n') ? '\n' : ','));
  const names = lines.flatMap((line) => /^((?:export )?[\w.-]+)\s*=/.exec(line)?.[1] ?? []);
  const isSettings = names.length * 2 > lines.filter((line) => !line.startsWith('#')).length;
  return { by: isSettings ? { template: entriesOf(names), prefix: '=', match: 'exact' } : { template: lines } };
}

function listRow(row: Row<() => string>, at: number): Answer {
  const answerOf = (text: () => string): Arguments => {
    const order = lazy(() => orderOfList(text()).by);
    return {
      get by(): unknown {
        return order();
      },
    };
  };
  return { ...withValue(row, answerOf), section: at === 0 ? 'In the order of' : undefined };
}

export function askTemplate(asking: Asking): Promise<Arguments> {
  const { session } = asking;
  const { templates } = session.settings();
  const probe = probeOf(asking);
  const fit = new Map(plainTemplates(templates).map((template) => [template, probe.share({ template })]));
  const named = templateNames(templates)
    .sort((a, b) => (fit.get(b) ?? 0) - (fit.get(a) ?? 0))
    .map((name) => namedRow(name, templates));
  const lists = otherLists(session.target().document).map(listRow);
  const direction = directionToggle(asking);

  const rows = (typed: string): Answer[] => {
    const entries = entriesOf(typed.split(typed.includes(',') ? ',' : /\s/));
    if (entries.length === 0) return [...named, ...lists, ...recentRows(asking)];
    const byName = filterRows([...named, ...lists], typed).filter(({ label }) =>
      label.toLowerCase().includes(typed.trim().toLowerCase()),
    );
    return [
      ...byName,
      { label: entries.join(', '), description: 'in this order', icon: 'edit', value: { by: { template: entries } } },
    ];
  };
  const placeholder = 'Choose a template, or type an order: high, medium, low';
  // Only a typed order is worth offering again; what was on the clipboard is not Lineup's to store.
  return askFor(
    asking,
    { placeholder, toggles: [direction], rows: (typed) => directed(rows(typed), direction, asking) },
    ({ icon }) => icon === 'edit',
  );
}
