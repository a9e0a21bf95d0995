import * as v from 'valibot';
import { Refusal } from '../util/refusal';
import { quote } from '../util/wording';
import { check, choice, described, expected, flag, someText } from './parts';

/** The settings with one plain value. Templates and recipes are checked entry by entry, when used. */
export const PLAIN_SETTINGS = {
  locale: {
    fallback: 'en',
    schema: described(
      someText,
      'The language whose alphabet orders text, such as "en", "sv" or "de-CH". It is fixed, so that a team gets one order on every machine.',
    ),
  },
  whenNothingSelected: {
    fallback: 'auto',
    schema: described(
      choice(['auto', 'document', 'block', 'list']),
      'What a command works on without a selection. "auto": the list that the cursor is in, in code or in an array of data, and else the file. Or always the whole "document", the "block" of non-blank lines around the cursor, or the "list" at the cursor.',
    ),
  },
  preview: {
    fallback: true,
    schema: described(flag, 'Show the result and highlight the key while you choose in a picker.'),
  },
  keepInOrder: {
    fallback: [],
    schema: described(
      v.array(someText, expected('a list of the names of templates')),
      'The templates whose files are kept in order: a file out of order gets a warning, a quick fix, and a fix on save. For example ["packageJson"].',
    ),
  },
  checkMarked: {
    fallback: true,
    schema: described(flag, 'Warn in Problems of a marked region or a kept file that is out of order.'),
  },
  contextMenu: { fallback: true, schema: described(flag, "Show the Lineup submenu in the editor's context menu.") },
  defaultKeys: {
    fallback: true,
    schema: described(
      flag,
      "Bind Lineup's five keys that begin with Ctrl+K (Cmd+K on macOS). Turn this off in an editor that has a command on that key alone.",
    ),
  },
} as const;

/** Only what a user set. No command changes these to steer the core. */
export interface Settings {
  locale: string;
  whenNothingSelected: 'auto' | 'document' | 'block' | 'list';
  templates: Record<string, unknown>;
}

export function isKnownLocale(locale: string): boolean {
  try {
    // An unknown locale would silently fall back to the machine's own.
    return Intl.Collator.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
}

export function checkSettings(given: {
  locale?: unknown;
  whenNothingSelected?: unknown;
  templates?: Record<string, unknown>;
}): Settings {
  const read = <Name extends 'locale' | 'whenNothingSelected'>(name: Name): Settings[Name] => {
    const { schema, fallback } = PLAIN_SETTINGS[name];
    return check(schema as v.GenericSchema<Settings[Name]>, given[name] ?? fallback, `"lineup.${name}"`);
  };
  const locale = read('locale');
  if (!isKnownLocale(locale)) {
    throw new Refusal(
      `The setting "lineup.locale" is ${quote(locale)}, which is not a known language. Use a tag such as "en" or "de-CH".`,
    );
  }
  return { locale, whenNothingSelected: read('whenNothingSelected'), templates: given.templates ?? {} };
}
