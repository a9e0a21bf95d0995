// Runs the functions that window.mjs sends, inside the extension host. It is never part of the package.
const { connect } = require('node:net');
const { createInterface } = require('node:readline');
const vscode = require('vscode');

exports.activate = () => {
  const socket = connect(process.env.LINEUP_BRIDGE);
  createInterface(socket).on('line', async (line) => {
    const { id, source, input } = JSON.parse(line);
    const reply = await (async () => ({ value: await new Function(`return ${source}`)()(vscode, input) }))().catch(
      (error) => ({ error: String(error.stack ?? error) }),
    );
    socket.write(`${JSON.stringify({ id, ...reply })}\n`);
  });
};
