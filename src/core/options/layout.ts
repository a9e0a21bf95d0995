import { choice, described, either, flag, optional, options, someText, wholeNumber, type Values } from './parts';

export const layoutEntries = {
  in: optional(
    choice(['list', 'array', 'value', 'paragraph', 'file']),
    'Where to work when nothing is selected: the list at the cursor, the innermost array around it, the array whose name it is on, its paragraph, or the whole file.',
  ),
  items: optional(
    either(
      [
        choice(['auto', 'lines', 'blocks', 'paragraphs', 'sections', 'inline', 'selections', 'keys']),
        wholeNumber(1),
        options({ start: described(someText, 'A regular expression for the first line of each item.') }),
      ],
      'a kind of item, a number of lines or { "start": pattern }',
    ),
    'What an item is. "auto" (the default) finds rows in tables and blocks in code; "lines" gives raw lines.',
  ),
  blankLines: optional(
    choice(['stay', 'sections', 'remove']),
    'Blank lines stay where they are (the default), divide the items into separate lists, or are removed.',
  ),
  header: optional(
    either([wholeNumber(0), choice(['auto'])], 'a number of lines or "auto"'),
    'How many lines at the top stay. "auto" (the default) finds the header of a table.',
  ),
  footer: optional(wholeNumber(0), 'How many lines at the bottom stay.'),
  nested: optional(
    flag,
    'Also work on the keys of mappings and the items of Markdown lists, at every depth: for sort, move, reverse, shuffle and dedupe.',
  ),
  output: optional(
    choice(['document', 'editor', 'clipboard']),
    'Where the result goes: into the document (the default), a new editor or the clipboard.',
  ),
};

export type Layout = Values<typeof layoutEntries>;

export function isLayoutOption(name: string): boolean {
  return Object.hasOwn(layoutEntries, name);
}

/** The layout options among others. */
export function layoutIn(options: object): Layout {
  return Object.fromEntries(
    Object.entries(options).filter(([name, value]) => isLayoutOption(name) && value !== undefined),
  );
}
