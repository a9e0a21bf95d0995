import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];

export function findOnPath(names) {
  return names
    .flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
}

/** A headless browser that can reach only this machine. */
export function launchBrowser() {
  const executablePath = process.env.LINEUP_BROWSER ?? findOnPath(NAMES);
  if (executablePath === undefined) {
    throw new Error('No browser was found. Install Chromium or Chrome, or set LINEUP_BROWSER to its path.');
  }
  const args = [
    '--disable-background-networking',
    '--disable-gpu',
    '--host-resolver-rules=MAP * ~NOTFOUND , EXCLUDE 127.0.0.1',
  ];
  return chromium.launch({ executablePath, args });
}
