// Each folder in cases/ holds a small input, and its right result in expect.json.
import { JSDOM } from 'jsdom';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { infolio } from './support/files.js';

const CASES = join(import.meta.dirname, 'cases');
const collapse = (text) => text.replace(/\s+/g, ' ').trim();

test.each(readdirSync(CASES))('%s', (name) => {
  const want = JSON.parse(readFileSync(join(CASES, name, 'expect.json'), 'utf8'));
  const { status, stdout, stderr } = infolio(
    ['render', want.file, ...(want.node ? [want.node] : []), '--json'],
    { cwd: join(CASES, name) },
  );
  if (want.fails) {
    expect([status, stderr.trim().split('\n').length]).toEqual([1, 1]);
    return want.fails.forEach((word) => expect(stderr).toContain(word));
  }

  // Only an encoding that had to be guessed is worth a warning.
  expect([status, stderr.replace(/^infolio: .* was guessed.*\n/, '')]).toEqual([0, '']);
  const { node, html } = JSON.parse(stdout.split('\n')[0]);
  const page = JSDOM.fragment(html);
  const text = collapse(page.textContent);
  const links = [...page.querySelectorAll('a:not([href^="#"])')].map((link) => [
    collapse(link.textContent),
    link.getAttribute('href'),
  ]);
  expect(text).not.toMatch(/[\0\b\x1f\x7f]/);
  if (want.resolves_to) expect(node).toBe(want.resolves_to);
  for (const part of want.text ?? []) expect(text).toContain(part);
  for (const part of want.absent ?? []) expect(text).not.toContain(part);
  const textsIn = (tags) =>
    [...page.querySelectorAll(tags.replaceAll('|', ','))].map((element) => collapse(element.textContent));
  for (const [tags, parts] of Object.entries<string[]>(want.inside ?? {}))
    for (const part of parts) expect(textsIn(tags)).toContainEqual(expect.stringContaining(part));
  for (const [tags, parts] of Object.entries<string[]>(want.outside ?? {}))
    for (const part of parts) expect(textsIn(tags)).not.toContainEqual(expect.stringContaining(part));
  for (const [label, target] of want.links ?? []) {
    expect(links.map(([shown, href]) => [shown, decodeURIComponent(href)])).toContainEqual([
      expect.stringContaining(label),
      `info:${target}`,
    ]);
  }
  if ('link_count' in want) expect(links).toHaveLength(want.link_count);
  if (want.web_links) expect(links.map(([, href]) => href)).toEqual(want.web_links);
  if (want.images)
    expect([...page.querySelectorAll('img')].map((image) => [basename(image.src), image.alt])).toEqual(
      want.images,
    );
});
