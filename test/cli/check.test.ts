import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/format/limits.ts';
import { infolio, PNG, writeFolder } from '../support/files.js';
import { image, makeInfo, splitInfo } from '../support/info.js';
import { WHEEL } from '../support/pottery.js';

const check = (files, ...args) => infolio(['check', '.', ...args], { cwd: writeFolder(files) });

test('each problem is reported at its line in the file', () => {
  const text = `*Note Gone::, *note (wheel)Brake::, *note (elsewhere)Any::.\n\n${image('src="gone.png" alt="A"')}\n\n${image('src="a.png"')}`;
  const { status, stdout } = check({
    'm.info': makeInfo([{ name: 'Top', text, next: 'Lost' }, { name: 'Island' }]),
    'a.png': PNG,
    'wheel.info': WHEEL,
  });
  expect(stdout.trim().split('\n')).toEqual([
    'm.info:4: error: broken Next pointer in “Top”: there is no node “Lost”',
    'm.info:6: error: broken reference in “Top”: there is no node “Gone”',
    'm.info:6: error: broken reference in “Top”: there is no node “(wheel)Brake”',
    'm.info:6: warning: reference in “Top” to “(elsewhere)Any”: that manual is neither here nor known on the web',
    'm.info:8: error: missing image gone.png',
    'm.info:10: warning: image a.png has no alt text',
    'm.info:13: warning: unreachable node “Island”: no menu, reference or pointer leads there from Top',
  ]);
  expect(status).toBe(1);
});

test('a missing subfile and an unreadable file are errors, also as JSON', () => {
  const files = splitInfo(WHEEL, 'wheel.info');
  delete files['wheel.info-2'];
  const { status, stdout } = check({ ...files, 'bad.info': '' }, '--json');
  expect(JSON.parse(stdout)).toMatchObject([
    { file: 'bad.info', kind: 'unreadable', severity: 'error' },
    {
      file: 'wheel.info',
      line: 6,
      kind: 'missing-subfile',
      message: expect.stringContaining('wheel.info-2'),
    },
  ]);
  expect(status).toBe(1);
});

test('warnings alone do not fail', () => {
  expect(check({ 'm.info': makeInfo([{ name: 'Top' }, { name: 'Island' }]) })).toMatchObject({
    status: 0,
    stderr: 'Checked 1 manual: 0 errors, 1 warning\n',
  });
});

test('the user guide has no problem', () => {
  expect(infolio(['check', 'public/_infolio/guide'])).toMatchObject({ status: 0, stdout: '' });
});

test('targets can be ignored, and a manual is known by --htmlxref', () => {
  const text =
    '*Note Sample::, *note (wheel)Brake::, *note (weather)Rain::, *note (loom)::, *note (emacs)Any::.';
  const files = {
    'm.info': makeInfo([{ name: 'Top', text }]),
    'wheel.info': WHEEL,
    'a.cnf': 'loom node https://a.example/',
  };
  const ignore = ['Sample', '(wheel)Brake', '(weather)'].flatMap((target) => ['--ignore', target]);
  expect(check(files).stderr).toBe('Checked 2 manuals: 2 errors, 2 warnings\n');
  expect(check(files, ...ignore, '--htmlxref', 'a.cnf')).toMatchObject({ status: 0, stdout: '' });
});

test('an image that was moved or is unusable is named, with the cause', () => {
  const text = ['old/a.png', 'b.png'].map((src) => image(`src="${src}" alt=""`)).join('\n\n');
  const { stdout } = check({ 'm.info': makeInfo([{ name: 'Top', text }]), 'a.png': PNG, 'b.png': 'Text.' });
  expect(stdout).toMatch(
    /^m.info:6: warning: image old\/a.png was found at a.png\nm.info:8: error: unusable image b.png: /,
  );
});

test('whatever is skipped is said', () => {
  const cwd = writeFolder({ 'wheel.info': WHEEL });
  mkdirSync(join(cwd, 'a/'.repeat(LIMITS.folderDepth + 1)), { recursive: true });
  symlinkSync('nowhere', join(cwd, 'gone.info'));
  const { status, stdout } = infolio(['check', '.', '--json'], { cwd });
  expect([status, JSON.parse(stdout)]).toMatchObject([
    0,
    [
      { kind: 'skipped', message: expect.stringContaining('folders down') },
      { kind: 'skipped', file: 'gone.info' },
    ],
  ]);
});

test.runIf(process.platform === 'linux')('a file with a Latin-1 name is checked', () => {
  const cwd = writeFolder();
  writeFileSync(
    Buffer.from(`${cwd}/caf\xe9.info`, 'latin1'),
    makeInfo([{ name: 'Top', text: '*Note Gone::.' }]),
  );
  expect(infolio(['check', '.'], { cwd }).stderr).toBe('Checked 1 manual: 1 error, 0 warnings\n');
});

test('--json prints JSON even when one manual passes a limit', () => {
  const tags = `\x1f\nTag Table:\nNode: Top\x7f0\n${'Ref: a\x7f1\n'.repeat(LIMITS.tags + 1)}\x1f\nEnd Tag Table\n`;
  const { stdout } = check(
    {
      'a.info': makeInfo([{ name: 'Top', text: '*Note Gone::, *note (big)Any::.' }]),
      'big.info': `\x1f\nFile: big, Node: Top\n\n${tags}`,
    },
    '--json',
  );
  expect(JSON.parse(stdout)).toEqual(
    expect.arrayContaining([
      expect.objectContaining({
        file: 'big.info',
        kind: 'unreadable',
        message: expect.stringContaining('more than'),
      }),
      expect.objectContaining({ file: 'a.info', kind: 'broken-reference' }),
    ]),
  );
});

test('bidirectional controls do not reach the terminal', () => {
  const files = { 'm.info': makeInfo([{ name: 'Top', text: '*Note a\u202eb::.' }]) };
  expect(check(files).stdout).toContain('“a<U+202E>b”');
  const { stdout } = check(files, '--json');
  expect([stdout.includes('\u202e'), JSON.parse(stdout)[0].message.includes('a\u202eb')]).toEqual([
    false,
    true,
  ]);
});

test.each([
  [['render', '-', 'Pedal'], 'Press gently'],
  [['render', '/dev/stdin', 'Top'], 'info:wheel#Pedal'],
  [['check', '-', '--json'], '[]'],
  [['build', '-', '-o', 'site'], 'wheel: 2 nodes'],
])('%j reads standard input', (args, printed) => {
  expect(infolio(args, { input: WHEEL, cwd: writeFolder() })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(printed),
  });
});

test('an encoding that had to be guessed is a warning', () => {
  const text = makeInfo([{ name: 'Top', text: 'Le café est déjà prêt à être servi.' }], { coding: '' });
  const { status, stdout } = check({ 'm.info': Buffer.from(text, 'latin1') }, '--json');
  expect([status, JSON.parse(stdout)]).toMatchObject([
    0,
    [{ kind: 'guessed-encoding', severity: 'warning' }],
  ]);
});
