// How the time and memory of `like` grow with the entries of a locale. Each figure is taken in a process of its own.
import { execFileSync } from 'node:child_process';
import { build } from 'esbuild';
import { FORMATS } from '../test/examples/shorthands.mjs';
import { printTable, ratio } from './report.mjs';

const MEASURE = 'out/bench/measureLike.cjs';
const SIZES = [5000, 50_000];

export async function benchLocales(extensions = Object.keys(FORMATS)) {
  await build({
    entryPoints: ['bench/measureLike.mjs'],
    outfile: MEASURE,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
  });
  const measure = (extension, count) =>
    JSON.parse(execFileSync(process.execPath, ['--expose-gc', MEASURE, extension, count], { encoding: 'utf8' }));
  const rows = extensions.map((extension) => {
    const [small, large] = SIZES.map((count) => measure(extension, count));
    return {
      Format: extension,
      'Time, 50k ÷ 5k': ratio(large.ms, small.ms),
      'Memory, 50k ÷ 5k': ratio(large.bytes, small.bytes),
    };
  });
  printTable('One locale like another', rows);
}
