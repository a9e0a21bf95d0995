// How a language mode writes comments. VS Code has no API for that, but the mode's extension names a file that says it.
import { parse } from 'jsonc-parser';
import * as vscode from 'vscode';
import { isListedMode } from '../../core/languages';
import { isRecord } from '../../core/util/collections';
import type { Comment } from '../../core/util/comment';

interface Manifest {
  contributes?: { languages?: { id?: string; configuration?: string }[] };
}

const LONGEST_MARK = 20;

const loaded = new Map<string, Comment[]>();

function isMark(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '' && value.length <= LONGEST_MARK;
}

function commentsIn(configuration: unknown): Comment[] {
  const { lineComment, blockComment } =
    isRecord(configuration) && isRecord(configuration.comments)
      ? configuration.comments
      : ({} as Record<string, unknown>);
  const line = isRecord(lineComment) ? lineComment.comment : lineComment;
  const [opener, closer] = Array.isArray(blockComment) ? (blockComment as unknown[]) : [];
  return [
    ...(isMark(line) ? [{ opener: line.trim() }] : []),
    ...(isMark(opener) && isMark(closer) ? [{ opener: opener.trim(), closer: closer.trim() }] : []),
  ];
}

async function read(languageId: string): Promise<Comment[]> {
  const files = vscode.extensions.all.flatMap(({ packageJSON, extensionUri }) =>
    ((packageJSON as Manifest).contributes?.languages ?? []).flatMap(({ id, configuration }) =>
      id === languageId && configuration ? vscode.Uri.joinPath(extensionUri, configuration) : [],
    ),
  );
  const all = await Promise.all(
    files.map(async (file) => commentsIn(parse(new TextDecoder().decode(await vscode.workspace.fs.readFile(file))))),
  );
  // As in VS Code, a later extension overrules an earlier one.
  return all.findLast((comments) => comments.length > 0) ?? [];
}

/** Makes `commentsOf` know the document's mode. A mode whose configuration cannot be read has no comments. */
export async function loadComments({ languageId }: vscode.TextDocument): Promise<void> {
  if (!loaded.has(languageId) && !isListedMode(languageId))
    loaded.set(languageId, await read(languageId).catch(() => []));
}

export function commentsOf({ languageId }: vscode.TextDocument): Comment[] | undefined {
  return loaded.get(languageId);
}
