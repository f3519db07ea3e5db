import { infolio, writeFolder } from '../support/files.js';
import { heading, image, INDEX_MARK, makeInfo } from '../support/info.js';
import { expect, expectImage, main, pick, test, visit } from './fixtures.ts';

const MARKUP = '"><img src=x onerror=window.pwned=1><script>window.pwned=1</script>';

function hostileFiles(otherHost) {
  const text = `${heading(MARKUP)}${MARKUP} <javascript:window.pwned=1> *note a: (javascript:window.pwned=1)b.
*note c: (${otherHost})d. and ${otherHost}linked

${[`${otherHost}a.png`, `${otherHost.slice('http:'.length)}b.png`, '../../c.png'].map((src) => image(`src="${src}"`)).join('\n')}
${image('src="a.svg" alt="Scripted"')}

${INDEX_MARK}
* Menu:

* ${MARKUP}: Top.`;
  const preamble = `INFO-DIR-SECTION ${MARKUP}\nSTART-INFO-DIR-ENTRY\n* ${MARKUP}: (evil).  ${MARKUP}\nEND-INFO-DIR-ENTRY\n`;
  return {
    'evil.info': makeInfo([{ name: 'Top', text, next: '(javascript:window.pwned=1)' }, { name: MARKUP }], {
      preamble,
      variables: `Info-documentlanguage: ${MARKUP}\n`,
    }),
    'a.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>fetch('${otherHost}svg')</script><image href="${otherHost}d.png"/></svg>`,
  };
}

const WAYS = {
  served: async ({ page, start }, files) =>
    visit(page, `${(await start.serve([writeFolder(files)])).url}evil/`),
  built: async ({ page, start }, files) => {
    const folder = writeFolder();
    infolio(['build', writeFolder(files), '-o', folder]);
    await visit(page, (await start.files(folder)).url);
  },
  picked: async ({ page, site }, files) => {
    await visit(page, site);
    await pick(page, files);
  },
};

for (const [way, open] of Object.entries(WAYS)) {
  test(`a hostile manual stays harmless when ${way}`, async ({ page, site, start }) => {
    const otherHost = await start.files(writeFolder());
    await open({ page, site, start }, hostileFiles(otherHost.url));
    await expect(main(page).locator('h1')).toHaveText(MARKUP);
    await expectImage(page, 'Scripted');
    await expect(page.getByRole('img', { name: 'Scripted' })).toHaveAttribute('src', /^data:/);
    for (const each of await main(page).locator('p a').all()) await each.hover();
    const protocols = await page.locator('a').evaluateAll((links) => links.map(({ protocol }) => protocol));
    expect(new Set(protocols)).toEqual(new Set(['http:']));

    await page.keyboard.type('/script');
    await expect(page.getByRole('option').first()).toContainText('<script>');
    expect([await page.evaluate(() => window.pwned), otherHost.requests]).toEqual([undefined, []]);
  });
}
