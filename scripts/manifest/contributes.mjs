import { COMMANDS, SECTIONS } from '../../src/commands/table.ts';
import { settingsSchemas } from './schemas.mjs';
import { walkthrough } from './walkthrough.mjs';

const WHEN_BOUND = 'editorTextFocus && !editorReadonly && config.lineup.defaultKeys';

export function contributes() {
  const commands = COMMANDS.filter(({ isMenuOnly }) => !isMenuOnly);
  return {
    commands: commands.map(({ id, title }) => ({ command: `lineup.${id}`, title, category: 'Lineup' })),
    keybindings: commands
      .filter(({ key }) => key)
      .map(({ id, key }) => ({ command: `lineup.${id}`, key: `ctrl+k ${key}`, mac: `cmd+k ${key}`, when: WHEN_BOUND })),
    submenus: [{ id: 'lineup.submenu', label: 'Lineup' }],
    menus: {
      'editor/context': [
        { submenu: 'lineup.submenu', when: '!lineup.hidesContextMenu && !editorReadonly', group: '1_modification@9' },
      ],
      'explorer/context': [
        {
          command: 'lineup.sortFile',
          when: '!lineup.hidesContextMenu && !explorerResourceReadonly',
          group: '7_modification@9',
        },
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
