import { Document } from '../document/document';
import type { TemplateContext } from '../templates/startSort';
import type { FileKind } from '../lists/language';
import { NeedsFile, type Job, type Source } from './job';
import { languageOf } from '../languages';
import { cached } from '../util/lazy';
import { Refusal } from '../util/refusal';

// Opens a job's files as documents.

// The lines and scans of a longer text would hold too much memory while nothing runs.
const LONGEST_KEPT = 2_000_000;

type File = FileKind & Pick<Source, 'text'> & Partial<Pick<Source, 'eol'>>;

/** A job, with its file read. */
export interface Opened extends Pick<Job, 'source' | 'settings'>, Pick<TemplateContext, 'path' | 'openOther'> {
  document: Document;
}

export function documentOf(file: File, earlier?: Document): Document {
  const lines = file.text.split(file.eol ?? /\r?\n/);
  return new Document(lines, languageOf(file, lines[0]), earlier);
}

/**
 * Keeps the last documents for the next job. Each key in a picker, and then Enter, sends the same text, and every file of a folder
 * is sorted like the same one. Whole texts are compared, so no edit can leave a stale scan.
 */
export class Shelf {
  private readonly kept = new Map<'own' | 'other', { text: string; kind: string; document: Document }>();

  open<Given extends Pick<Job, 'source' | 'settings'>>(job: Given): Given & Opened {
    const { fileName, path = fileName, others = {} } = job.source;
    const openOther = cached((other) => {
      if (!Object.hasOwn(others, other)) throw new NeedsFile(other);
      const file = others[other];
      if ('fault' in file) throw new Refusal(file.fault);
      return this.read('other', file);
    });
    return { ...job, path, openOther, document: this.read('own', job.source) };
  }

  private read(role: 'own' | 'other', file: File): Document {
    const { text, eol, fileName, languageId, comments } = file;
    const [last, kind] = [this.kept.get(role), JSON.stringify([eol, fileName, languageId, comments])];
    if (last?.text === text && last.kind === kind) return last.document;
    this.kept.delete(role);
    if (text.length > LONGEST_KEPT) return documentOf(file);
    const document = documentOf(file, last?.document);
    this.kept.set(role, { text, kind, document });
    return document;
  }
}
