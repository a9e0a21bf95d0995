// Each step of the walkthrough, on the text in its picture.
import { STEPS } from '../../scripts/manifest/walkthrough.mjs';
import { eventually, useWindow } from './support.mjs';

describe('a newcomer in the walkthrough', () => {
  const user = useWindow();

  async function answer(placeholder, typed, row) {
    await user.asked(placeholder);
    await user.type(typed);
    await eventually(async () => (await user.rows())[0], row);
    await user.press('Enter');
  }

  // A picture may show only a part of its file.
  const WAYS = {
    sortList: { file: 'package.json', around: ['{', '}'], cursor: [2, 4], act: () => user.press('Control+k', 'a') },
    menu: {
      file: 'week.txt',
      async act() {
        await user.press('Control+k', 'l');
        await answer('What should be done', 'group', /^Group by Prefix/);
      },
    },
    mailingList: {
      file: 'people.txt',
      async act() {
        await user.palette('Remove Duplicates by Key…');
        await answer('Choose a key', '', /^E-?mail/i);
        await answer('duplicates stays', '', /^Keep the first/);
      },
    },
    sortBy: {
      file: 'prices.csv',
      async act() {
        await user.palette('Sort by…');
        await answer('Choose a key', 'price', /^price/);
      },
    },
    sortByTemplate: {
      file: 'style.css',
      around: ['a {', '}'],
      async act() {
        await user.press('Control+k', 'h');
        await answer('Choose a template', '', /^CSS properties/);
      },
    },
    arrange: {
      file: 'stages.txt',
      async act() {
        await user.press('Control+k', 'h');
        await answer('Choose a template', '', /^Arrange by hand/);
        await answer('comes first', 'plan', 'plan');
        await answer('comes next', 'review', 'review');
        await eventually(user.title, /^plan, review/);
        await answer('comes next', '', 'done');
      },
    },
    dedupeByKey: {
      file: '.env',
      async act() {
        await user.palette('Remove Duplicates by Key…');
        await answer('Choose a key', '', /^Name/);
        await answer('duplicates stays', '', /^Keep the last/);
      },
    },
  };

  for (const { id, title, before, after } of STEPS)
    it(`does "${title}" as pictured @full`, async () => {
      const { file, around = [], cursor = [0, 0], act } = WAYS[id];
      const textOf = (lines) =>
        `${around
          .toSpliced(1, 0, ...lines)
          .join('\n')
          .replace(/[«»]/g, '')}\n`;
      await user.open(`walkthrough/${file}`, textOf(before), [...cursor, ...cursor]);
      await act();
      await eventually(user.text, textOf(after));
    });
});
