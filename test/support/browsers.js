// Finds the browsers and texi2any for the tests and the benchmark. Run by itself, it installs them if it must and can.
import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const macApp = (name, program = name) => `/Applications/${name}.app/Contents/MacOS/${program}`;

const PROGRAMS = {
  chromium: {
    setting: 'CHROMIUM_PATH',
    programs: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    elsewhere: [macApp('Chromium'), macApp('Google Chrome'), chromium.executablePath()],
    debianPackage: 'chromium',
  },
  firefox: {
    setting: 'FIREFOX_PATH',
    programs: ['firefox', 'firefox-esr'],
    elsewhere: [macApp('Firefox', 'firefox')],
    debianPackage: 'firefox-esr',
  },
  texinfo: { programs: ['texi2any'], elsewhere: [], debianPackage: 'texinfo' },
};

function find(name) {
  const { setting, programs, elsewhere } = PROGRAMS[name];
  const given = setting && process.env[setting];
  if (given && !existsSync(given)) throw new Error(`${setting} names ${given}, which does not exist.`);
  const onPath = programs.flatMap((program) =>
    process.env.PATH.split(delimiter).map((folder) => join(folder, program)),
  );
  return given || [...onPath, ...elsewhere].find((path) => existsSync(path));
}

export function browserPath(name) {
  const { setting, debianPackage } = PROGRAMS[name];
  const path = find(name);
  if (path) return path;
  const otherWay = setting ? `, or set ${setting} to its executable` : '';
  throw new Error(
    `No ${name} was found. Install it (apt install ${debianPackage}, brew install ${name})${otherWay}.`,
  );
}

export function launchOptions() {
  return { executablePath: browserPath('chromium'), args: ['--disable-quic'] };
}

function install(names) {
  const run = (...command) => spawnSync(command[0], command.slice(1), { stdio: 'inherit' }).status === 0;
  const packages = names.map((name) => PROGRAMS[name].debianPackage);
  const viaApt =
    process.getuid?.() === 0 &&
    run('apt-get', 'update') &&
    run('apt-get', 'install', '--yes', '--no-install-recommends', ...packages);
  if (!viaApt && names.includes('chromium')) run('npx', 'playwright', 'install', 'chromium');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  try {
    const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PROGRAMS);
    const missing = names.filter((name) => !find(name));
    if (missing.length > 0) install(missing);
    names.forEach(browserPath);
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
}
