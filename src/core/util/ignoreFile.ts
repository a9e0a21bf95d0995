// The rules of a .gitignore. The library `ignore` is not used, since it takes seconds for a rule that repeats `**/a/`.
import { fitsGlob } from './glob';

export interface IgnoreRule {
  /** From the folder of the ignore file. */
  glob: string;
  /** It opens with `!`, and so brings back what an earlier rule left out. */
  isException: boolean;
  isForFolders: boolean;
}

export function readIgnoreRules(text: string): IgnoreRule[] {
  return text.split(/\r?\n/).flatMap((line) => {
    const trimmed = line.trimEnd();
    const rule = trimmed.endsWith('\\') ? line.slice(0, trimmed.length + 1) : trimmed;
    const glob = rule.replace(/^!|\/$/g, '');
    if (glob === '' || rule[0] === '#') return [];
    return {
      glob: glob.includes('/') ? glob : `**/${glob}`,
      isException: rule[0] === '!',
      isForFolders: rule.endsWith('/'),
    };
  });
}

/** Whether the last rule that fits leaves the path out. Nothing if none fits. */
export function isIgnored(rules: IgnoreRule[], path: string, isFolder: boolean): boolean | undefined {
  const rule = rules.findLast(({ glob, isForFolders }) => (isFolder || !isForFolders) && fitsGlob(glob, path));
  return rule && !rule.isException;
}
