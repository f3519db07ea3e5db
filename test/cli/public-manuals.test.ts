import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { devMiddleware } from '../../src/cli/serve/dev-server.ts';
import { addManuals } from '../../src/vite/public-manuals.ts';
import { infolio, readFolder, writeFolder } from '../support/files.js';
import { WHEEL } from '../support/pottery.js';

test('npm run dev lists the manuals in the public folder', async () => {
  const middleware = devMiddleware(writeFolder({ 'clay/wheel.info': WHEEL }), '');
  const server = createServer((request, response) => middleware(request, response, () => response.end()));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const { manuals } = await (
    await fetch(`http://127.0.0.1:${server.address().port}/_infolio/catalog.json`)
  ).json();
  expect(manuals[0]).toMatchObject({ name: 'wheel', path: 'clay/wheel' });
});

test("npm run build lists them in the app's folder, and they stay out of the sites that its command builds", () => {
  const project = writeFolder({
    'package.json': '{"type":"module"}',
    'public/wheel.info': WHEEL,
    'zinc.info': WHEEL,
  });
  for (const part of ['dist/node', 'dist/app']) cpSync(part, join(project, part), { recursive: true });
  addManuals(join(project, 'public'), join(project, 'dist'));
  const app = readFolder(join(project, 'dist/app'));
  expect(JSON.parse(app['_infolio/catalog.json']).manuals).toMatchObject([{ name: 'wheel' }]);
  expect(app['wheel/Pedal.html']).toContain('Press gently');

  infolio(['build', 'zinc.info', '-o', 'site'], { cwd: project }, join(project, 'dist/node/cli.js'));
  const paths = Object.keys(readFolder(join(project, 'site')));
  expect([paths.includes('zinc/Pedal.html'), paths.filter((path) => path.includes('wheel'))]).toEqual([
    true,
    [],
  ]);
});
