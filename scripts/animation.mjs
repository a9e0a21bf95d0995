// The README's animation: each of the five jobs on a sample, with its preview and then its result.
import { readFileSync } from 'node:fs';
import UPNG from 'upng-js';
import { eventually } from './editor/user.mjs';

const SETTLED_MS = 900;
const PREVIEW_MS = 2400;
const RESULT_MS = 1600;
const COLOURS = 128;
const MOST_BYTES = 1e6;

// Enter on the first row answers every question.
const JOBS = [
  { sample: 'mailing.txt', title: 'Remove Duplicates by Key…', questions: 2 },
  { sample: 'files.txt', title: 'Sort by Suffix…' },
  { sample: 'site.css', title: 'Sort by Template…' },
  { sample: 'notes.txt', title: 'Show Menu', typed: 'group' },
  { sample: 'tasks.md', title: 'Move Matching Lines First…', typed: 'urgent' },
];

/** An animated PNG. It opens on a preview, which is what a viewer that cannot animate shows. */
export async function animation(user) {
  const frames = [];
  const take = async (shownMs) => {
    await user.page.waitForTimeout(SETTLED_MS);
    const png = await user.page.screenshot({ path: `out/screenshots/jobs-${frames.length}.png` });
    frames.push({ image: UPNG.decode(png), shownMs });
  };
  for (const { sample, title, typed = '', questions = 1 } of JOBS) {
    const text = readFileSync(`samples/${sample}`, 'utf8');
    await user.reset();
    await user.open(sample, text);
    await user.palette(title);
    await user.picker.locator('.quick-input-title', { hasText: /\w/ }).waitFor();
    await user.type(typed);
    await eventually(async () => (await user.preview()) !== undefined, true);
    await take(PREVIEW_MS);
    for (let question = 0; question < questions; question++) {
      await user.press('Enter');
      await user.page.waitForTimeout(SETTLED_MS / 2);
    }
    await eventually(async () => (await user.text()) !== text, true);
    await take(RESULT_MS);
  }
  const { width, height } = frames[0].image;
  const pixels = frames.map(({ image }) => UPNG.toRGBA8(image)[0]);
  const delays = frames.map(({ shownMs }) => shownMs);
  const bytes = Buffer.from(UPNG.encode(pixels, width, height, COLOURS, delays));
  if (bytes.length > MOST_BYTES) throw new Error(`The animation has ${bytes.length} bytes; keep it under 1 MB.`);
  return bytes;
}
