// An example has a name, a command (without "lineup."), a text, and optionally:
//   args, settings, type (the file's extension), select ([line, column, line, column] ranges from 0),
//   expect (default: unchanged), refused or says (a pattern for the message), selected (each selection's text after).

/** Takes « and » out of a text, as its selections. */
export function marked(text) {
  const positions = text
    .split('\n')
    .flatMap((line, row) => [...line.matchAll(/[«»]/g)].map(({ index }, nth) => [row, index - nth]));
  const select = positions.flatMap((position, at) => (at % 2 === 0 ? [[...position, ...positions[at + 1]]] : []));
  return { text: text.replace(/[«»]/g, ''), ...(select.length > 0 && { select }) };
}

/** `expect` is the text afterwards, or a RegExp for a refusal. */
export function example(name, type, text, expect, args, command = 'sort') {
  const outcome = expect instanceof RegExp ? { refused: expect.source } : { expect };
  return { name, command, type, args, ...marked(text), ...outcome };
}

/** The lines, written in their right order and parted by " | ", are sorted into it from the reverse. */
export function order(name, by, sorted, settings) {
  const lines = sorted.split(' | ');
  return {
    name,
    command: 'sort',
    args: { by },
    settings,
    text: lines.toReversed().join('\n'),
    expect: lines.join('\n'),
  };
}

export function step(name, options, text, expect, type = 'txt', layout = {}) {
  return example(name, type, text, expect, { steps: [options].flat(), ...layout }, 'run');
}
