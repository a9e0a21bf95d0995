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
      'The language whose alphabet orders text. For example, "sv" puts ä after z, and "en" beside a. It does not follow the machine, so a team gets one order.',
    ),
  },
  whenNothingSelected: {
    fallback: 'auto',
    schema: described(
      choice(['auto', 'document', 'block', 'list']),
      'What a command works on when nothing is selected. For example, with the cursor in an array of code, "auto" sorts that array and "document" the whole file. "block" takes the lines between two blank ones, and "list" always the list at the cursor.',
    ),
  },
  preview: {
    fallback: true,
    schema: described(
      flag,
      'Show the result while you choose in a picker. For example, duplicates are struck out before they go.',
    ),
  },
  keepInOrder: {
    fallback: [],
    schema: described(
      v.array(someText, expected('a list of the names of templates')),
      'The templates whose files should stay in order. For example, with ["packageJson"] a package.json that is out of order gets a warning and a quick fix. To fix it at each save, add "source.fixAll.lineup": "explicit" to editor.codeActionsOnSave.',
    ),
  },
  checkMarked: {
    fallback: true,
    schema: described(
      flag,
      'Warn when a list or file that you keep in order is no longer so. For example, "fig" typed below "pear" in a marked list gets a warning.',
    ),
  },
  contextMenu: {
    fallback: true,
    schema: described(
      flag,
      'Show Lineup when you right-click text or a file. For example, Sort by Selected Part is there.',
    ),
  },
  defaultKeys: {
    fallback: true,
    schema: described(
      flag,
      "Bind Lineup's five keys that begin with Ctrl+K (Cmd+K on macOS). Turn this off in an editor that uses that key alone, for example Cursor.",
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
