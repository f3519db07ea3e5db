// Finds a Chromium for the browser tests and the benchmark. Run by itself, it installs one if it must and can.
import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const MAC_APPS = ['Chromium', 'Google Chrome'].map(
  (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
);
const ADVICE =
  'Install Chromium (apt install chromium, brew install chromium, or npx playwright install chromium), or set CHROMIUM_PATH to its executable.';

function find() {
  const setting = process.env.CHROMIUM_PATH;
  if (setting && !existsSync(setting))
    throw new Error(`CHROMIUM_PATH names ${setting}, which does not exist.`);
  const onPath = NAMES.flatMap((name) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  return setting || [...onPath, ...MAC_APPS, chromium.executablePath()].find((path) => existsSync(path));
}

export function launchOptions() {
  const executablePath = find();
  if (!executablePath) throw new Error(`No Chromium was found. ${ADVICE}`);
  return { executablePath, args: ['--disable-quic'] };
}

function install() {
  const run = (...command) => spawnSync(command[0], command.slice(1), { stdio: 'inherit' }).status === 0;
  const viaApt =
    process.getuid?.() === 0 &&
    run('apt-get', 'update') &&
    run('apt-get', 'install', '--yes', '--no-install-recommends', 'chromium');
  if (!viaApt) run('npx', 'playwright', 'install', 'chromium');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  try {
    if (!find()) install();
    launchOptions();
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}
