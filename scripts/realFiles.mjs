// Sorts and reverses the real files under a folder, and has parsers judge the results.
// Usage: npm run check:files -- [FOLDER] [EXTENSIONS]
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import ts from 'typescript';
import { JUDGES, parseTypeScript, unordered } from '../test/core/judges.mjs';
import { play } from '../test/core/support.mjs';

const [folder = 'node_modules', wanted = Object.keys(JUDGES).join(',')] = process.argv.slice(2);
const LARGEST = 100_000;
const SELECTIONS_PER_FILE = 4;

/** The lines inside some of a script's brackets, as a user would select them. */
function innerSelections(text, type) {
  const file = parseTypeScript(text, type);
  const lineAt = (offset) => file.getLineAndCharacterOfPosition(offset).line;
  const found = [];
  const visit = (node) => {
    const members =
      node.members ?? node.properties ?? node.elements ?? (ts.isBlock(node) ? node.statements : undefined);
    const [first, last] = members?.length > 1 ? [lineAt(members.pos), lineAt(node.end)] : [0, 0];
    if (first < last && lineAt(members[0].getStart()) > first && lineAt(members.at(-1).end) < last)
      found.push([first + 1, 0, last, 0]);
    node.forEachChild(visit);
  };
  visit(file);
  return found.filter((_, at) => at % Math.ceil(found.length / SELECTIONS_PER_FILE) === 0);
}

function dataOf(type, text) {
  try {
    return unordered(JUDGES[type](text));
  } catch (error) {
    return error;
  }
}

const tallies = {};
const seen = new Set();
for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true })) {
  const [path, type] = [join(entry.parentPath, entry.name), extname(entry.name).slice(1)];
  if (!entry.isFile() || !wanted.split(',').includes(type)) continue;
  // As the editor does, the file gets one kind of line ending.
  const text = readFileSync(path, 'utf8')
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n');
  const data = text.length > LARGEST || seen.has(text) ? undefined : dataOf(type, text);
  if (typeof data !== 'string') continue;
  seen.add(text);

  const tally = (tallies[type] ??= { files: 0, runs: 0, changed: 0, refused: 0, broken: 0 });
  const selections = type === 'ts' || type === 'js' ? innerSelections(text, type) : [];
  const runs = [
    { command: 'sort' },
    { command: 'reverse' },
    { command: 'sort', args: { nested: true } },
    ...selections.map((range) => ({ command: 'reverse', select: [range] })),
  ];
  tally.files++;
  for (const run of runs) {
    const result = play({ ...run, text, fileName: `a.${type}` });
    const verdict = result.changed ? dataOf(type, result.text) : data;
    tally.runs++;
    tally.changed += Number(result.changed);
    tally.refused += Number(!result.ok);
    tally.broken += Number(verdict !== data);
    if (!result.ok || verdict !== data)
      console.log(
        `${result.ok ? 'broken' : 'refused'} ${path} ${JSON.stringify(run)}: ${result.ok ? (verdict.message ?? 'other data') : result.message}`,
      );
  }
}
console.table(tallies);
process.exitCode = Object.values(tallies).some(({ broken }) => broken > 0) ? 1 : 0;
