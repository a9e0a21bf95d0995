// Why something is no list. A message goes on with ", so there is no list in lines 3 to 9".
import { Refusal } from '../../util/refusal';
import type { ListAtCursor } from '../siblings';

export const NO_LIST = {
  statements: 'Statements run in order',
  arguments: 'Arguments and parameters depend on their position',
  tuple: 'The fields of a tuple depend on their position',
  mixed: 'These values are of mixed kinds, like the fields of a record',
  unpacked: 'These values are received by their position',
  unknown: 'These values may depend on their position',
  expression: 'These are the parts of one expression',
  command: 'The words of a command depend on their position',
  continued: 'The words of a command or a macro depend on their position',
  sequence: 'These run in order',
  layout: 'The order of these elements is the layout of the page',
  numbered: 'These members get their values from their position',
  fields: 'These fields are known by their position',
  firstFit: 'The first of these that fits wins',
  cascade: 'Of two style rules the later one wins',
  pieces: 'These are the pieces of one text',
  query: 'The parts of a query depend on their position',
  text: 'These lines are the text of a string',
  alone: 'This member has no neighbour of its kind',
  unread: 'Lineup does not know this format',
  pastName: 'The cursor is not on the name of a declaration',
};

export function noList(why: string, { spans }: ListAtCursor): Refusal {
  const [first, last] = [spans[0].start + 1, spans[spans.length - 1].end];
  const where = first === last ? `on line ${first}` : `in lines ${first} to ${last}`;
  return new Refusal(`${why}, so there is no list ${where}. To sort them anyway, select them.`, [], 'noList');
}
