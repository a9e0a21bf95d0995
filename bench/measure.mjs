// Times one job on one input, in a process of its own so that its memory can be told. Prints JSON.
import { readFileSync } from 'node:fs';
import { runJob } from '../src/core/runJob.ts';
import { ALL_JOBS } from './jobs.mjs';
import { timeAndMemory } from './report.mjs';

const [name, file, contender] = process.argv.slice(2);
const { step, type = 'txt', obvious } = ALL_JOBS[name];
const text = readFileSync(file, 'utf8');

function lineup() {
  const source = {
    text,
    eol: '\n',
    fileName: `input.${type}`,
    languageId: 'plaintext',
    selections: [[0, 0, 0, 0]],
  };
  const outcome = runJob(
    {
      source,
      recipe: { steps: [step] },
      settings: { locale: 'en', whenNothingSelected: 'document', templates: {} },
      seed: 1,
    },
    () => {},
  );
  if (!outcome.edits?.length) throw new Error(outcome.message);
}

const work = contender === 'lineup' ? lineup : () => obvious(text.trimEnd().split('\n')).join('\n');
console.log(JSON.stringify(timeAndMemory(work, text.length > 1e7 ? 3 : 7)));
