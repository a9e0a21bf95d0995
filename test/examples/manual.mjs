// The before-and-after blocks of a page of the manual, as examples.
import { readFileSync } from 'node:fs';

export function examplesIn(page) {
  const [examples, settings] = [[], {}];
  let invocation;
  const shown = readFileSync(page, 'utf8').replace(/^<!-- (\{.*) -->$/gm, '```json\n$1\n```');
  for (const [, language, body] of shown.matchAll(/^```(\w+)\n([^]*?)\n```$/gm)) {
    if (language === 'json') {
      const { command, args, 'lineup.templates': templates, 'lineup.recipes': recipes } = JSON.parse(body);
      Object.assign(settings, templates && { templates }, recipes && { recipes });
      invocation = recipes
        ? { command: 'run', args: { recipe: Object.keys(recipes)[0] } }
        : { command: command?.replace('lineup.', ''), args };
    } else if (body.includes('┼')) {
      const [[name], , ...rows] = body.split('\n').map((line) => line.split(/ *│ ?/));
      const column = (side) =>
        `${rows
          .map((cells) => cells[side])
          .join('\n')
          .trimEnd()}\n`;
      examples.push({
        ...invocation,
        name,
        fileName: name,
        settings: { ...settings },
        text: column(0),
        expect: column(1),
      });
    }
  }
  return examples;
}
