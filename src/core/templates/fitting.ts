// Which templates are for a file.
import type { Document } from '../document/document';
import { keyedMappings, rootKeys } from '../lists/mappings/keys';
import { templateNames } from '../keys/templates';
import { refusalOf } from '../util/refusal';
import { fitsGlob, fitsGlobOrFolder } from '../util/glob';
import { fileTemplateNamed, fileTemplateSchema, storedFileTemplate } from './stored';

/** `path` is from the workspace folder. Globs that are no texts fit nothing; the template's own check tells of them. */
function fitsPath(files: unknown, path: string): boolean {
  const globs = [files].flat().filter((glob): glob is string => typeof glob === 'string' && /[^!./]/.test(glob));
  const fits = (written: string): boolean => {
    const glob = written.trim().replace(/^!/, '');
    // `dist/` means all that is in that folder, and so does `!dist`.
    const takesFolders = glob.endsWith('/') || written[0] === '!';
    return (takesFolders ? fitsGlobOrFolder : fitsGlob)(glob.includes('/') ? glob : `**/${glob}`, path);
  };
  return globs.some((glob) => glob[0] !== '!' && fits(glob)) && !globs.some((glob) => glob[0] === '!' && fits(glob));
}

/** Where "files" is missing and an option is misspelt, what that option holds, and the files of the built-in one of this name. */
function filesOf(name: string, templates: Record<string, unknown>): unknown {
  const stored = storedFileTemplate(name, templates);
  if (!stored || 'files' in stored) return stored?.files;
  const misspelt = Object.keys(stored).filter((option) => !(option in fileTemplateSchema.entries));
  return misspelt.length > 0
    ? [...misspelt.flatMap((option) => stored[option]), storedFileTemplate(name, {})?.files].flat()
    : undefined;
}

/** The names, of these and their variants, whose `files` fit. The user's come first. */
export function templatesForPath(
  path: string,
  templates: Record<string, unknown>,
  names = templateNames(templates),
): string[] {
  const wanted = names.flatMap((name) => [name, storedFileTemplate(name, templates)?.variants].flat());
  return templateNames(templates).filter((name) => wanted.includes(name) && fitsPath(filesOf(name, templates), path));
}

export function variantFor(name: string, path: string, templates: Record<string, unknown>): string {
  return templatesForPath(path, templates, [name]).at(0) ?? name;
}

export interface Fitting {
  /** The templates for the file, the one to use first. */
  names: string[];
  /** What is wrong with others that may be meant for it. */
  faults: string[];
}

export function templatesFor(
  path: string,
  document: Document,
  templates: Record<string, unknown>,
  names?: string[],
): Fitting {
  const fitting: Fitting = { names: [], faults: [] };
  for (const name of templatesForPath(path, templates, names)) {
    const fault = refusalOf(() => {
      const { has = [] } = fileTemplateNamed(name, templates) ?? {};
      // Looking for the word is far quicker than reading the keys.
      const isRoot = (key: string): boolean =>
        document.lines.some((text) => text.includes(key)) && rootKeys(document.once(keyedMappings)).includes(key);
      if (has.every((keys) => [keys].flat().some(isRoot))) fitting.names.push(name);
    });
    if (fault) fitting.faults.push(fault);
    // No later one stands in for a faulty template.
    if (fault && fitting.names.length === 0) break;
  }
  return fitting;
}

/** The glob for this one path. */
export function globOf(path: string): string {
  return `/${path.replace(/^\//, '').replace(/[\\*?[\]{}()!+@|]/g, '\\$&')}`;
}
