// The real worker host and worker, with one addition: a job whose text asks for it holds the thread up, or brings it down.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { applied, jobOf } from './support.mjs';

const FAULTS = `const { parentPort } = require('node:worker_threads');
let before = 'nothing';
parentPort.on('message', ({ source }) => {
  if (source.text === 'throw') {
    parentPort.postMessage = () => {};
    throw new Error('on purpose, after ' + before);
  }
  before = source.text;
  if (source.text === 'stick') for (;;);
  if (source.text === 'grow') for (const hoard = []; ; ) hoard.push(new Array(100000).fill(0.5));
});`;

describe('the worker host', () => {
  let runWithoutBlocking;
  before(async () => {
    const common = { bundle: true, platform: 'node', mainFields: ['module', 'main'], outdir: 'out/worker-test' };
    await build({ ...common, entryPoints: { host: 'src/editor/worker/host.ts' } });
    await build({
      ...common,
      entryPoints: { worker: 'src/editor/worker/entry.ts' },
      banner: { js: FAULTS },
      footer: { js: 'module.exports.serveJobs();' },
    });
    ({ runWithoutBlocking } = createRequire(import.meta.url)(resolve('out/worker-test/host.js')));
  });
  const run = (text, signal = new AbortController().signal) =>
    runWithoutBlocking(jobOf({ text, args: { by: { regex: '\\w' } } }), signal);
  const assertSorts = async () => assert.equal(applied('b\na', (await run('b\na')).edits, '\n'), 'a\nb');

  for (const [fault, cause, tag = ''] of [
    ['throw', /on purpose/],
    ['grow', /memory/, ' @full'],
  ]) {
    it(`refuses when the thread ends by "${fault}", and runs the next job${tag}`, async () => {
      const outcome = await run(fault);
      assert.equal(outcome.ok, false);
      assert.match(outcome.message, cause);
      await assertSorts();
    });
  }

  it('sends a short text with many cursors to the thread, where it can be cancelled', async () => {
    const controller = new AbortController();
    const select = Array.from({ length: 200 }, (_, line) => [line, 0, line, 0]);
    const running = runWithoutBlocking(jobOf({ text: 'b\na\n'.repeat(100), select }), controller.signal);
    controller.abort();
    assert.equal(await running, undefined);
  });

  async function cancelOnThread(text) {
    const controller = new AbortController();
    const running = run(text, controller.signal);
    // By then the job is with the thread, and no answer can have come.
    for (let turn = 0; turn < 10; turn++) await undefined;
    controller.abort();
    assert.equal(await running, undefined);
  }

  it('gives nothing for a cancelled job, and keeps its thread for the next', async () => {
    await assertSorts();
    await cancelOnThread('cancelled');
    assert.match((await run('throw')).message, /after cancelled/);
  });

  it('replaces the thread of a cancelled job that does not end', async () => {
    await assertSorts();
    await cancelOnThread('stick');
    assert.match((await run('throw')).message, /after nothing/);
  });

  it('sends no job that was cancelled while it waited for the thread', async () => {
    await assertSorts();
    await cancelOnThread('stick');
    await cancelOnThread('waiting');
    assert.match((await run('throw')).message, /after nothing/);
  });
});
