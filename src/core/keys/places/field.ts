import { Refusal } from '../../util/refusal';
import { cellsOf, detectDialect, type Dialect } from '../../util/cells';
import { toNfc } from '../../util/fold';
import { quote, unknownName } from '../../util/wording';
import type { Place } from './place';

function simplified(name: string): string {
  return toNfc(name).toLowerCase().replace(/\s+/g, ' ').trim();
}

function positionOf(name: string, heading: string | undefined, dialect: Dialect): number {
  if (heading === undefined) {
    throw new Refusal(`There is no header to look up the field ${quote(name)} in. Give its position.`, [
      { label: 'The First Line Is One', options: { header: 1 } },
    ]);
  }
  const names = cellsOf(heading, dialect).map((cell) => cell.text);
  const spellings = [
    (text: string): string => text,
    simplified,
    (text: string): string => simplified(text).replace(/[ _*`-]/g, ''),
  ];
  for (const spell of spellings) {
    const positions = names.flatMap((candidate, index) => (spell(candidate) === spell(name) ? [index + 1] : []));
    if (positions.length === 1) return positions[0];
    if (positions.length > 1) {
      throw new Refusal(`Fields ${positions.join(' and ')} are both named ${quote(name)}. Give the position instead.`);
    }
  }
  throw new Refusal(unknownName('field', name, names.filter(Boolean)));
}

export function field(which: number | string, delimiter: string | undefined): Place {
  return (texts, list) => {
    const detect = (): Dialect => detectDialect(list.heading === undefined ? texts : [list.heading].concat(texts));
    const isOwn = delimiter === undefined || delimiter === list.dialect?.delimiter;
    const dialect = isOwn ? (list.dialect ?? detect()) : { delimiter };
    const position = typeof which === 'number' ? which : positionOf(which, list.heading, dialect);
    return (text) =>
      position > 0 ? cellsOf(text, dialect, position)[position - 1] : cellsOf(text, dialect).at(position);
  };
}
