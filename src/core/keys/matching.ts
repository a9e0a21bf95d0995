import { by } from './key';
import { choice, described, either, flag, arrayOf, optional, someText, type Values } from '../options/parts';

export const matchingOptions = {
  match: described(
    either([someText, arrayOf(someText, 'texts')], 'a text or a list of texts'),
    'The text to look for, or a list of texts.',
  ),
  mode: optional(
    choice(['contains', 'prefix', 'suffix', 'word', 'exact', 'regex']),
    'How the text must match. The default is "contains".',
  ),
  all: optional(flag, 'Every text of the list must match.'),
  ignoreCase: optional(flag, 'Treat upper and lower case alike. The default is true.'),
  by,
};

export type Matching = Values<typeof matchingOptions>;
