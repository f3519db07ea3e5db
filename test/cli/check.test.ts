import { expect, test } from 'vitest';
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
