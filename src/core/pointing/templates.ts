// Which templates are worth offering for a file.
import { Document } from '../document/document';
import { templatesFor } from '../templates/fitting';
import { storedFileTemplate } from '../templates/stored';
import type { FileKind } from '../lists/language';
import { MAPPING_KINDS, type KeyedMapping, type MappingKind } from '../lists/list';
import { hasKeys, keyedMappings } from '../lists/mappings/keys';
import { templateNames } from '../keys/templates';
import { languageOf } from '../languages';
import { wholeDocument, type Excerpt } from './excerpt';

/** The names, of the templates for files, that are for this one, and the others that would find something to order in it. */
export function fileTemplatesIn(
  excerpt: Excerpt,
  path: string,
  templates: Record<string, unknown>,
): { fitting: string[]; usable: string[] } {
  const language = languageOf(excerpt, excerpt.lines.at(0));
  // Top-level keys that tell a file's kind stand near its top.
  const top = Array.from({ length: Math.min(excerpt.lines.count, 200) }, (_, line) =>
    excerpt.lines.at(line).slice(0, 1000),
  );
  const document = wholeDocument(excerpt) ?? new Document(top, language);
  const fitting = templatesFor(path, document, templates).names;
  const grammars = [
    language,
    ...document.guests.filter(({ kind }) => kind === 'part').map((guest) => guest.language),
  ].flatMap(({ grammar }) => grammar ?? []);
  const has: Record<MappingKind, boolean> = {
    keys: grammars.some(hasKeys),
    declarations: grammars.some(({ declarationsIn }) => declarationsIn),
    attributes: false,
    members: grammars.some(
      ({ declarations }) => declarations && document.lines.some((text) => /\b(?:class|interface|impl)\s/.test(text)),
    ),
  };
  const usable = templateNames(templates).filter((name) => {
    const { of, files } = storedFileTemplate(name, templates) ?? { files: [] };
    const kind = MAPPING_KINDS.find((each) => each === of);
    return !fitting.includes(name) && (kind ? has[kind] : files === undefined && grammars.length > 0);
  });
  return { fitting, usable };
}

/** The keys of the file at every depth, if it is data and small enough to read here. */
export function ownMappings(excerpt: Excerpt): KeyedMapping[] {
  return wholeDocument(excerpt)?.once(keyedMappings) ?? [];
}

/** Whether such a file is data with keys. In PHP only some are, so that counts only where `mayBeCode`. */
export function isStructured(file: FileKind, firstLine: string, mayBeCode = false): boolean {
  const { isMappings, grammar } = languageOf(file, firstLine);
  return (
    isMappings === true ||
    grammar?.keysByLine !== undefined ||
    (grammar?.keyOfBlock !== undefined && (mayBeCode || grammar.isData === true))
  );
}
