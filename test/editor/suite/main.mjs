// An extension that runs the suite: by its command in the served editor, and as `run` under @vscode/test-electron.
// Mocha's browser build is one file without Node modules, so it serves every host.
import 'mocha/mocha.js';
import * as vscode from 'vscode';
import examples from './examples.mjs';
import marked from './marked.mjs';
import unmoved from './unmoved.mjs';
import safety from './safety.mjs';
import settings from './settings.mjs';
import { reset } from './support.mjs';

function runSuite({ grep }) {
  const { Mocha } = globalThis;
  const mocha = new Mocha({ timeout: 90_000, grep, reporter: function () {} });
  mocha.suite.emit('pre-require', globalThis, null, mocha);
  afterEach(reset);
  // The window slows with each file that it has opened, and the tests of safety race against a watchdog.
  for (const define of [safety, settings, marked, unmoved, examples]) define();

  const report = {
    host: typeof importScripts === 'function' ? 'web' : 'node',
    version: vscode.version,
    passed: 0,
    failures: [],
  };
  return new Promise((resolve) =>
    mocha
      .run(() => resolve(report))
      .on('pass', () => report.passed++)
      .on('fail', (test, error) => report.failures.push(`${test.fullTitle()}: ${error.message}`)),
  );
}

export function activate() {
  vscode.commands.registerCommand('lineupTests.run', runSuite);
}

export async function run() {
  const { passed, failures } = await runSuite({});
  console.log([...failures, `${passed} passed, ${failures.length} failed`].join('\n'));
  if (failures.length > 0 || passed === 0) throw new Error('The editor suite failed.');
}
