// `npm test`. The editor's tests often wait, so the other checks run beside them, and print when they are done.
import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setPriority, constants } from 'node:os';

const CHECKS = 'npm run -s typecheck && npm run -s test:core && npm run -s lint';

const checks = new Promise((resolve) => {
  const child = exec(CHECKS, { maxBuffer: Infinity }, (error, ...output) => resolve({ error, output }));
  setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL);
});
const [editorCode] = await once(spawn(process.execPath, ['test/editor/run.mjs'], { stdio: 'inherit' }), 'exit');
const { error, output } = await checks;

console.log(output.join('\n'));
console.log(
  `Types, core tests and lint ${error ? 'FAILED' : 'passed'}; editor tests ${editorCode === 0 ? 'passed' : 'FAILED'}`,
);
process.exitCode = error || editorCode !== 0 ? 1 : 0;
