import { COMMANDS, SECTIONS } from '../../src/commands/table.ts';
import { settingsSchemas } from './schemas.mjs';

const WRITABLE = 'editorTextFocus && !editorReadonly';

const WALKTHROUGH = [
  [
    'menu',
    'Start from the menu',
    'Select some lines, or nothing for the whole file, and press Ctrl+K L (Cmd+K L on macOS). Each choice shows its result before anything changes, and one undo takes it back.',
    'The Lineup menu, with a preview below it',
  ],
  [
    'sortBy',
    'Sort by what is in the text',
    'Run **Lineup: Sort by…** to choose among the columns, dates and numbers that your lines have. Or put the cursor on a value, right-click, and choose **Lineup > Sort by Selected Part**.',
    'The columns of a CSV file, offered as keys',
  ],
  [
    'dedupeByKey',
    'Keep what worked',
    'After any command, such as **Remove Duplicates by Key…**, run **Lineup: Save Last as Recipe…** to put it in the menu, or **Lineup: Copy Keybinding for Last** to put it on a key.\n[Open the settings](command:workbench.action.openSettings?%22lineup.%22)',
    'A preview of removing duplicates by key',
  ],
];

function walkthrough() {
  const steps = WALKTHROUGH.map(([id, title, description, altText]) => ({
    id,
    title,
    description,
    media: { image: `media/${id}.png`, altText },
    completionEvents: [`onCommand:lineup.${id === 'dedupeByKey' ? 'saveRecipe' : id}`],
  }));
  return {
    id: 'start',
    title: 'Get started with Lineup',
    description: 'Put lines in order, with no syntax to learn.',
    steps,
  };
}

export function contributes() {
  const commands = COMMANDS.filter(({ isMenuOnly }) => !isMenuOnly);
  return {
    commands: commands.map(({ id, title }) => ({ command: `lineup.${id}`, title, category: 'Lineup' })),
    keybindings: commands
      .filter(({ key }) => key)
      .map(({ id, key }) => ({ command: `lineup.${id}`, key: `ctrl+k ${key}`, mac: `cmd+k ${key}`, when: WRITABLE })),
    submenus: [{ id: 'lineup.submenu', label: 'Lineup' }],
    menus: {
      'editor/context': [
        { submenu: 'lineup.submenu', when: 'config.lineup.contextMenu && !editorReadonly', group: '1_modification@9' },
      ],
      'lineup.submenu': commands
        .filter(({ isInContextMenu }) => isInContextMenu)
        .map(({ id, section }, order) => ({
          command: `lineup.${id}`,
          group: `${SECTIONS.indexOf(section)}_${section.toLowerCase()}@${order}`,
        })),
    },
    walkthroughs: [walkthrough()],
    jsonValidation: [{ fileMatch: 'keybindings.json', url: './schemas/keybindings.json' }],
    configuration: { title: 'Lineup', properties: settingsSchemas() },
  };
}
