// What VS Code's search skips: the settings `files.exclude` and `search.exclude`, and the ignore files.
import * as vscode from 'vscode';
import { isRecord } from '../../core/util/collections';
import { isIgnored, readIgnoreRules, type IgnoreRule } from '../../core/util/ignoreFile';
import { baseName } from '../../core/util/paths';
import { fitsSettingGlob, textOfFile } from '../document/files';

/** A rule in one of these outranks any in a later one, even in a deeper folder. */
const IGNORE_FILES = ['.rgignore', '.ignore', '.gitignore', '.git/info/exclude'];

interface IgnoreFile {
  name: string;
  folder: vscode.Uri;
  rules: IgnoreRule[];
}

function parentOf(uri: vscode.Uri): vscode.Uri {
  return vscode.Uri.joinPath(uri, '..');
}

/** What is skipped in one folder. */
export class Skipped {
  private constructor(
    /** Each glob with `true`, `false` or `{ "when": "$(basename).ts" }`. */
    private readonly excludes: [glob: string, value: unknown][],
    /** Those of the folders so far, the innermost first. Left out if the search heeds none. */
    private readonly ignoreFiles: IgnoreFile[] | undefined,
  ) {}

  /** What the settings and the folders above this one say. */
  static async above(folder: vscode.Uri): Promise<Skipped> {
    const [files, search] = ['files', 'search'].map((section) => vscode.workspace.getConfiguration(section, folder));
    const excludes = Object.entries({ ...files.get<object>('exclude'), ...search.get<object>('exclude') });
    const top = search.get('useParentIgnoreFiles')
      ? '/'
      : (vscode.workspace.getWorkspaceFolder(folder)?.uri ?? folder).path;
    const outer: vscode.Uri[] = [];
    // The root of a drive is its own parent.
    for (let uri = folder; uri.path.length > top.length && parentOf(uri).path !== uri.path; uri = parentOf(uri))
      outer.unshift(parentOf(uri));
    let skipped = new Skipped(excludes, search.get('useIgnoreFiles') === false ? undefined : []);
    for (const uri of outer) skipped = await skipped.withIgnoreFilesOf(uri);
    return skipped.sparing(folder);
  }

  /** Whoever chooses `dist` means its files, so a rule that skips whatever is in it, such as `dist/*`, does not count. */
  private sparing(chosen: vscode.Uri): Skipped {
    const any = vscode.Uri.joinPath(chosen, 'any name');
    const ignoreFiles = this.ignoreFiles?.map((file) => ({
      ...file,
      rules: file.rules.filter(
        (rule) => isIgnored([rule], any.path.slice(file.folder.path.length), false) === undefined,
      ),
    }));
    return new Skipped(
      this.excludes.filter(([glob]) => !fitsSettingGlob(glob, any)),
      ignoreFiles,
    );
  }

  /** `names` are those in the folder, where they are known. */
  async withIgnoreFilesOf(folder: vscode.Uri, names?: Set<string>): Promise<Skipped> {
    if (!this.ignoreFiles) return this;
    const own = await Promise.all(
      IGNORE_FILES.filter((name) => names?.has(name.split('/')[0]) ?? true).map(async (name) => {
        const text = await textOfFile(vscode.Uri.joinPath(folder, name)).catch(() => '');
        return { name, folder, rules: readIgnoreRules(text) };
      }),
    );
    const all = [...own, ...this.ignoreFiles];
    return new Skipped(
      this.excludes,
      all.sort((a, b) => IGNORE_FILES.indexOf(a.name) - IGNORE_FILES.indexOf(b.name)),
    );
  }

  /** `siblings` are the names in the same folder. */
  has(uri: vscode.Uri, isFolder: boolean, siblings: Set<string>): boolean {
    const stem = baseName(uri.path).replace(/(?<=.)\.[^.]*$/, '');
    const isOn = (value: unknown): boolean =>
      isRecord(value) && typeof value.when === 'string'
        ? siblings.has(value.when.replace('$(basename)', () => stem))
        : value === true;
    if (this.excludes.some(([glob, value]) => isOn(value) && fitsSettingGlob(glob, uri))) return true;
    for (const { folder, rules } of this.ignoreFiles ?? []) {
      const verdict = isIgnored(rules, uri.path.slice(folder.path.length), isFolder);
      if (verdict !== undefined) return verdict;
    }
    return false;
  }
}
