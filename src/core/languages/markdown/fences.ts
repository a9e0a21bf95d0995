import type { Guest, Language } from '../../items/language';
import { classify, Kind, opensFence } from './classify';

// The `json` of "```json title" or "~~~{.json}".
const NAME = /(?:```|~~~)\s*\{?\.?([\w+#-]+)/;

/** The code fences that name a language. */
export function fencesIn(lines: string[], languageNamed: (name: string) => Language | undefined): Guest[] {
  if (!lines.some((text) => text.includes('```') || text.includes('~~~'))) return [];
  const { kinds, ends } = classify(lines);
  return lines.flatMap((text, line): Guest[] => {
    const isFence = (kinds[line] === Kind.Fence || kinds[line] === Kind.ListItem) && opensFence(text);
    const language = isFence ? languageNamed(NAME.exec(text)?.[1].toLowerCase() ?? '') : undefined;
    return language ? [{ language, kind: 'fence', range: [line, text.length, ends[line] - 1, 0] }] : [];
  });
}
