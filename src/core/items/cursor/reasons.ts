// Why something is no list. A message goes on with ", so there is no list in lines 3 to 9".

export const NO_LIST = {
  statements: 'Statements run in order',
  arguments: 'Arguments and parameters depend on their position',
  tuple: 'The fields of a tuple depend on their position',
  mixed: 'These values are of mixed kinds, like the fields of a record',
  unpacked: 'These values are received by their position',
  unknown: 'These values may depend on their position',
  expression: 'These are the parts of one expression',
  command: 'The words of a command depend on their position',
  sequence: 'These run in order',
  layout: 'The order of these elements is the layout of the page',
  numbered: 'These members get their values from their position',
  fields: 'These fields are known by their position',
  firstFit: 'The first of these that fits wins',
  cascade: 'Of two style rules the later one wins',
  text: 'These lines are the text of a string',
  pastName: 'The cursor is not on the name of a declaration',
};
