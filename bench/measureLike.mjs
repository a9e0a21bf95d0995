// Times `like` on a locale whose entries are in reverse. Prints JSON.
import { sortFile } from '../src/core/sortFile.ts';
import { FORMATS } from '../test/examples/shorthands.mjs';
import { timeAndMemory } from './report.mjs';

const [extension, count] = process.argv.slice(2);
const keys = Array.from({ length: Number(count) }, (_, at) => `label${at}`);
const [own, other] = [keys.toReversed(), keys].map((order) => FORMATS[extension](...order));
const like = `en.${extension}`;
const settings = { locale: 'en', whenNothingSelected: 'auto', templates: { mine: { files: '*', like } } };

function work(round) {
  // The other file is read once for a whole folder, so each round gives it a new name.
  const others = { [like]: { text: other, fileName: `${round}/${like}`, languageId: 'plaintext' } };
  const source = { text: own, eol: '\n', fileName: `de.${extension}`, languageId: 'plaintext', selections: [], others };
  const outcome = sortFile({ task: 'file', source, settings }, () => {});
  if (!outcome.edits?.length) throw new Error(outcome.message);
}

console.log(JSON.stringify(timeAndMemory(work, 3)));
