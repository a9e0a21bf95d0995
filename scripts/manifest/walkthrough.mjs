// The walkthrough. Its pictures are drawn in the colours of the user's theme; «…» is highlighted in them.

export const STEPS = [
  {
    id: 'menu',
    title: 'Start with the menu',
    description:
      "Select some lines, or just put the cursor in a list, and press Ctrl+K L (Cmd+K L on macOS). Each choice shows its result before anything changes, and a picker's title says where it works.",
    before: ['«Monday» - plan', '«Monday» - shop'],
    action: 'Group by Prefix',
    after: ['«Monday»', '- plan', '- shop'],
  },
  {
    id: 'mailingList',
    completedBy: 'dedupeByKey',
    title: 'Clean a mailing list',
    description:
      'Run **Lineup: Remove Duplicates by Key…**. It opens on the address, and strikes out the lines that would go. Press Enter twice.',
    before: ['«ann@example.com»', '«bo@example.com»', '«ANN@example.com»'],
    action: 'Remove Duplicates by Key…',
    after: ['«ann@example.com»', '«bo@example.com»'],
  },
  {
    id: 'sortBy',
    title: 'Order a table',
    description:
      'Run **Lineup: Sort by…** to choose among the columns, dates and numbers that your lines have. Or put the cursor on a value, right-click, and choose **Lineup > Sort by Selected Part**.',
    before: ['name,price', 'lamp,«120»', 'pen,«3.50»', 'cup,«12»'],
    action: 'Sort by… price',
    after: ['name,price', 'pen,«3.50»', 'cup,«12»', 'lamp,«120»'],
  },
  {
    id: 'sortByTemplate',
    title: "Put a file in a template's order",
    description:
      'In a package.json, a style sheet or a workflow, press Ctrl+K H (Cmd+K H on macOS). The template for that file comes first. To sort a whole folder, right-click it in the Explorer.',
    before: ['«color»: red;', '«display»: flex;', '«position»: fixed;'],
    action: 'Sort by Template… CSS properties',
    after: ['«position»: fixed;', '«display»: flex;', '«color»: red;'],
  },
  {
    id: 'arrange',
    completedBy: 'sortByTemplate',
    title: 'Or make an order of your own',
    description:
      'Where your lines have a few values, such as plan, review and done, Ctrl+K H offers to arrange them. Pick them in turn, and save the order if you want it again.',
    before: ['logo: «done»', 'site: «plan»', 'api: «review»'],
    action: 'Arrange: plan, review, done',
    after: ['site: «plan»', 'api: «review»', 'logo: «done»'],
  },
  {
    id: 'sortList',
    title: 'Sort a list in code',
    description:
      'Put the cursor among imports, keys or members, and press Ctrl+K A (Cmd+K A on macOS). Commas and comments stay right, and one undo takes it back.',
    before: ['"dependencies": {', '  «"zod"»: "4.0.0",', '  «"chalk"»: "5.3.0"', '}'],
    action: 'Sort List at Cursor',
    after: ['"dependencies": {', '  «"chalk"»: "5.3.0",', '  «"zod"»: "4.0.0"', '}'],
  },
  {
    id: 'dedupeByKey',
    completedBy: 'saveRecipe',
    title: 'Do it again with one key',
    description:
      'After any command, such as **Remove Duplicates by Key…**, run **Lineup: Save Last as Recipe…** to put it in the menu, or **Lineup: Copy Keybinding for Last** to put it on a key.\n[Open the settings](command:workbench.action.openSettings?%22lineup.%22)',
    before: ['«PORT»=80', '«HOST»=db', '«PORT»=8080'],
    action: 'Remove Duplicates by Key…',
    after: ['«HOST»=db', '«PORT»=8080'],
  },
];

const WIDTH = 440;
const LINE = 28;
const PADDING = 14;
const GAP = 56;

const pathOf = ({ id }) => `media/walkthrough/${id}.svg`;
const heightOf = (lines) => lines.length * LINE + 2 * PADDING;

function panel(lines, top) {
  const texts = lines.map((line, at) => {
    const content = line.replace(
      /«(.*?)»/g,
      '<tspan fill="var(--vscode-textLink-foreground, #0066bf)" font-weight="bold">$1</tspan>',
    );
    return `<text x="${PADDING + 4}" y="${top + PADDING + (at + 0.72) * LINE}" xml:space="preserve">${content}</text>`;
  });
  const colours = 'fill="var(--vscode-textCodeBlock-background, #eee)" stroke="var(--vscode-panel-border, #ccc)"';
  return [`<rect x="1" y="${top}" width="${WIDTH - 2}" height="${heightOf(lines)}" rx="6" ${colours}/>`, ...texts];
}

function picture({ before, action, after }) {
  const middle = 1 + heightOf(before);
  const parts = [
    ...panel(before, 1),
    `<text x="${PADDING + 4}" y="${middle + GAP / 2 + 7}" font-family="var(--vscode-font-family, sans-serif)">↓ ${action}</text>`,
    ...panel(after, middle + GAP),
  ];
  const text =
    'font-family="var(--vscode-editor-font-family, monospace)" font-size="19" fill="var(--vscode-foreground, #333)"';
  const height = middle + GAP + heightOf(after) + 1;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" ${text}>\n  ${parts.join('\n  ')}\n</svg>\n`;
}

export function walkthroughPictures() {
  return STEPS.map((step) => [pathOf(step), picture(step)]);
}

export function walkthrough() {
  return {
    id: 'start',
    title: 'Get started with Lineup',
    description: 'Put lines in order, with no syntax to learn.',
    steps: STEPS.map(({ id, title, description, action, completedBy = id }) => ({
      id,
      title,
      description,
      media: { svg: pathOf({ id }), altText: `Some lines before and after ${action}` },
      completionEvents: [`onCommand:lineup.${completedBy}`],
    })),
  };
}
