// An example has a name, a command (without "lineup."), a text, and optionally:
//   args, settings, fileName, beside (other files, by their paths from it), languageId, select ([line, column, line, column] ranges from 0),
//   expect (default: unchanged), refused or says (a pattern for the message), selected (each selection's text after).

/** Takes the selections out of a text: «…» is one, and ‸ a cursor. */
export function marked(text) {
  const positions = text
    .replaceAll('‸', '«»')
    .split('\n')
    .flatMap((line, row) => [...line.matchAll(/[«»]/g)].map(({ index }, nth) => [row, index - nth]));
  const select = positions.flatMap((position, at) => (at % 2 === 0 ? [[...position, ...positions[at + 1]]] : []));
  return { text: text.replace(/[«»‸]/g, ''), ...(select.length > 0 && { select }) };
}

/** `expect` is the text afterwards, or a RegExp for a refusal. */
export function example(name, fileName, text, expect, args, command = 'sort') {
  const outcome = expect instanceof RegExp ? { refused: expect.source } : { expect };
  return { name, command, fileName, args, ...marked(text), ...outcome };
}

export function reversal(name, fileName, text, expect) {
  return example(name, fileName, text, expect, undefined, 'reverse');
}

export function removal(name, fileName, match, text, expect, more) {
  return example(name, fileName, text, expect, { match, ...more }, 'removeMatching');
}

export function saying(says, given) {
  return { ...given, says: says.source };
}

export function step(name, options, text, expect, fileName = 'a.txt', layout = {}) {
  return example(name, fileName, text, expect, { steps: [options].flat(), ...layout }, 'run');
}

export function refused(name, args, pattern, command = 'sort') {
  return example(name, 'a.txt', 'b\na', pattern, args, command);
}

/** A sort of the lines from `first` to `last`. */
export function part(name, fileName, [first, last], text, expect) {
  return { ...example(name, fileName, text, expect), select: [[first, 0, last + 1, 0]] };
}

export function inline(name, fileName, text, expect) {
  return example(name, fileName, text, expect, undefined, 'sortWithinLine');
}

export function pointAt(name, fileName, text, expect) {
  return example(name, fileName, text, expect, undefined, 'sortByExample');
}

/** `sorted` gives the new order of the lines, by their old positions. */
export function point(name, fileName, text, sorted, says) {
  const lines = marked(text).text.split('\n');
  return { ...pointAt(name, fileName, text, sorted.map((line) => lines[line]).join('\n')), says };
}

// In a row, " | " parts the lines.
const linesOf = (row) => row.replaceAll(' | ', '\n');

export function sortRow(name, by, row, expect) {
  return example(name, 'a.txt', linesOf(row), linesOf(expect), { by });
}

export function stepsOnRow(name, steps, row, expect, layout) {
  return step(name, steps, linesOf(row), linesOf(expect), 'a.txt', layout);
}

/** The lines, written in a row in their right order, are sorted into it from the reverse. */
export function order(name, by, sorted, settings) {
  return { ...sortRow(name, by, sorted.split(' | ').toReversed().join(' | '), sorted), settings };
}

/** Examples of one command: `(name, fileName, text, expect, args)`. */
function examplesOf(command) {
  return (name, fileName, text, expect, args) => example(name, fileName, text, expect, args, command);
}

export const dedupe = examplesOf('dedupe');
export const dedupeByKey = examplesOf('dedupeByKey');
export const groupByKey = examplesOf('groupByKey');
export const groupByPrefix = examplesOf('groupByPrefix');
export const keepMatching = examplesOf('keepMatching');
export const moveMatchingFirst = examplesOf('moveMatchingFirst');
export const moveMatchingLast = examplesOf('moveMatchingLast');
export const sortBySuffix = examplesOf('sortBySuffix');
export const sortFile = examplesOf('sortFile');
export const sortKeys = examplesOf('sortKeys');
export const sortList = examplesOf('sortList');
export const sortMarked = examplesOf('sortMarked');
export const sortSections = examplesOf('sortSections');
export const sortSelections = examplesOf('sortSelections');
export const ungroup = examplesOf('ungroup');

/** As an expected text: nothing changes. */
export const SAME = undefined;
