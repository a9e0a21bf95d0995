import type { Guest, Language } from '../../lists/language';
import type { ScannedText } from '../../scan/scannedText';
import { classify, Kind, opensFence } from './classify';

// The `json` of "```json title" or "~~~{.json}".
const NAME = /(?:```|~~~)\s*\{?\.?([\w+#-]+)/;

/** The front matter, and the code fences that name a language. */
export function fencesIn(document: ScannedText, languageNamed: (name: string) => Language | undefined): Guest[] {
  const { lines } = document;
  if (!/^(?:---|\+\+\+)/.test(lines[0]) && !lines.some((text) => text.includes('```') || text.includes('~~~')))
    return [];
  const { kinds, ends } = document.once(classify);
  return lines.flatMap((text, line): Guest[] => {
    const format = line === 0 && kinds[1] === Kind.FrontMatter && languageNamed(text[0] === '+' ? 'toml' : 'yaml');
    if (format) return [{ language: format, kind: 'frontMatter', range: [0, text.length, ends[0] - 1, 0] }];
    const isFence = (kinds[line] === Kind.Fence || kinds[line] === Kind.ListItem) && opensFence(text);
    const language = isFence ? languageNamed(NAME.exec(text)?.[1].toLowerCase() ?? '') : undefined;
    return language ? [{ language, kind: 'fence', range: [line, text.length, ends[line] - 1, 0] }] : [];
  });
}
