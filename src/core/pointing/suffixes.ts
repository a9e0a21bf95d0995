import type { Probe } from './probe';
import { isTerse } from './suggest';

const SEPARATORS = ['.', '/', '-', '_', '@', ':', '=', ','];

/** What a suffix may follow, the likeliest first: in a table its delimiter, for file names their extension, else the last word. */
export function suggestSuffixes(probe: Probe): string[] {
  const { texts, dialect } = probe.list;
  const differs = (suffix: string): boolean => probe.countDistinct({ suffix }) > 1;
  /** Not if it stands within a number or a date, or before other words or cells. */
  function endsItems(suffix: string): boolean {
    const values = probe.texts({ suffix });
    const isWithinNumber = (text: string): boolean =>
      /^\d.\d$/.test(text.slice(text.lastIndexOf(suffix) - 1, text.lastIndexOf(suffix) + 2));
    const good = values.filter(
      (value, at) => value && !isWithinNumber(texts[at]) && !(dialect && value.includes(dialect.delimiter)),
    );
    return good.length * 2 >= texts.length && isTerse(values) && differs(suffix);
  }
  const occurring = SEPARATORS.filter(endsItems);
  const extensions = probe.texts({ suffix: '.' }).filter((text) => text && /^\d?[a-z][a-z\d]{0,9}["']?$/i.test(text));
  const areFiles = extensions.length * 2 >= texts.length && occurring.includes('.');
  const words = texts.some((text) => /\S\s+\S/.test(text)) && differs(' ') ? [' '] : [];
  return [...new Set([...(dialect ? [dialect.delimiter] : []), ...(areFiles ? ['.'] : []), ...words, ...occurring])];
}
