// An extension that runs the suite: by its command in the served editor, and as `run` under @vscode/test-electron.
// Mocha's browser build is one file without Node modules, so it serves every host.
import 'mocha/mocha.js';
import * as vscode from 'vscode';
import duplicates from './duplicates.mjs';
import examples from './examples.mjs';
import kept from './kept.mjs';
import marked from './marked.mjs';
import unmoved from './unmoved.mjs';
import safety from './safety.mjs';
import settings from './settings.mjs';
import { reset } from './support.mjs';

const SLOW_MS = 2000;

/** Tests whose name has "@full" run only in a full run. Short of that, the web host gets just what differs there. */
function runSuite({ grep, isFull }) {
  const { Mocha } = globalThis;
  const host = typeof importScripts === 'function' ? 'web' : 'node';
  const mocha = new Mocha({ timeout: 90_000, reporter: function () {} });
  if (grep) mocha.grep(grep);
  else if (!isFull) mocha.grep('@full').invert();
  mocha.suite.emit('pre-require', globalThis, null, mocha);
  afterEach(reset);
  // The window slows with each file that it has opened, and the tests of safety race against a watchdog.
  const parts =
    host === 'web' && !isFull ? [kept, examples] : [safety, settings, marked, kept, duplicates, unmoved, examples];
  for (const define of parts) define({ isFull, host });

  const report = { host, version: vscode.version, passed: 0, failures: [], slow: [] };
  return new Promise((resolve) =>
    mocha
      .run(() => resolve(report))
      .on('pass', ({ title, duration }) => {
        report.passed++;
        if (duration > SLOW_MS) report.slow.push(`${title} (${duration} ms)`);
      })
      .on('fail', (test, error) => report.failures.push(`${test.fullTitle()}: ${error.message}`)),
  );
}

export function activate() {
  vscode.commands.registerCommand('lineupTests.run', runSuite);
}

export async function run() {
  const { passed, failures } = await runSuite({ isFull: process.env.LINEUP_FULL === 'true' });
  console.log([...failures, `${passed} passed, ${failures.length} failed`].join('\n'));
  if (failures.length > 0 || passed === 0) throw new Error('The editor suite failed.');
}
