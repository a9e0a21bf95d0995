// The examples worth replaying in an editor: one for each thing that only an editor can get wrong.

function outcomeOf({ refused, expect }) {
  return refused ? 'refuses' : expect === undefined ? 'changes nothing' : 'edits';
}

function selectionOf({ select = [] }) {
  const kinds = select.map(([line, column, last, end]) => {
    if (line > last || (line === last && column > end)) return 'backwards';
    return line < last ? 'lines' : column < end ? 'part of a line' : 'cursor';
  });
  return `${select.length > 1 ? 'several' : 'one'}: ${[...new Set(kinds)].sort()}`;
}

/** What sets an example apart in any host. */
export function commandTraits(example) {
  return example.expect === undefined ? [] : [`command ${example.command}`, `beside ${example.beside !== undefined}`];
}

export function editorTraits(example) {
  const { fileName = 'a.txt', languageId = '', settings = {}, text, args, selected } = example;
  const edits = [
    // A file's kind is told by its extension, its whole name, its mode or its first line.
    `file ${/^[^.]+\./.test(fileName) ? 'with an extension' : fileName} ${languageId}`,
    `selection ${selectionOf(example)} ${selected ? 'restored' : ''}`,
    `opening ${/^(?:\ufeff|#!|<\?)/.exec(text)}`,
    `in the workspace ${example.beside !== undefined}`,
    `line ending ${/\r?\n/.exec(text)}`,
    ...Object.keys(settings).map((name) => `setting ${name}`),
  ];
  const always = [`outcome ${outcomeOf(example)}`, `argument ${typeof args}`, ...commandTraits(example)];
  return example.expect === undefined ? always : [...always, ...edits];
}

/** The examples that are the first to have one of their traits. */
export function sampleOf(examples, traitsOf) {
  const seen = new Set();
  return examples.filter((example) => {
    const known = seen.size;
    for (const trait of traitsOf(example)) seen.add(trait);
    return seen.size > known;
  });
}
