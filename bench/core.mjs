import { execFileSync, spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { ALL_JOBS, inputOf } from './jobs.mjs';
import { median, printTable, ratio } from './report.mjs';

const [MEASURE, INPUT] = ['out/bench/measure.cjs', 'out/bench/input.txt'];
const SIZES = [100_000, 1_000_000];

function measure(name, contender) {
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', MEASURE, name, INPUT, contender], { encoding: 'utf8' }),
  );
}

function gnuSort(flags) {
  if (!flags || !spawnSync('sort', ['--version'], { encoding: 'utf8' }).stdout?.includes('GNU')) return undefined;
  const once = () => {
    const start = performance.now();
    execFileSync('sort', ['-s', ...flags, INPUT], { env: { ...process.env, LC_ALL: 'C' }, stdio: 'ignore' });
    return performance.now() - start;
  };
  return median([once(), once(), once()]);
}

function buildMeasure() {
  return build({
    entryPoints: ['bench/measure.mjs'],
    outfile: MEASURE,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
  });
}

/** The core's own time for a job on this text, or that of the `obvious` code. */
export async function coreTime(name, text, contender = 'lineup') {
  await buildMeasure();
  writeFileSync(INPUT, text);
  return measure(name, contender).ms;
}

export async function benchCore(names = Object.keys(ALL_JOBS)) {
  await buildMeasure();
  const rows = [];
  let natural;
  for (const name of names) {
    for (const alphabet of ALL_JOBS[name].alphabets ?? ['ASCII']) {
      const [medium, large] = SIZES.map((count) => {
        const text = inputOf(name, count, alphabet);
        writeFileSync(INPUT, text);
        return { ...measure(name, 'lineup'), size: Buffer.byteLength(text) };
      });
      natural ??= large.ms;
      rows.push({
        Job: name,
        Input: alphabet,
        ms: Math.round(large.ms),
        '÷ first row': ratio(large.ms, natural),
        '÷ obvious code': ratio(large.ms, ALL_JOBS[name].obvious && measure(name, 'obvious').ms),
        '÷ GNU sort': ratio(large.ms, gnuSort(ALL_JOBS[name].gnu)),
        'Time, 1M ÷ 100k': ratio(large.ms, medium.ms),
        'Memory, 1M ÷ 100k': ratio(large.bytes, medium.bytes),
        'Peak ÷ text': ratio(large.bytes + large.size, large.size),
      });
    }
  }
  rmSync(INPUT);
  printTable('The core on 1,000,000 lines', rows);
}
