import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = join(import.meta.dirname, '../typesetting');

/** In each file, a case is `@@ title`, a node's text, `@@ gives`, and its HTML. */
export const TYPESETTING_CASES = readdirSync(FOLDER).flatMap((file) =>
  Array.from(
    readFileSync(join(FOLDER, file), 'utf8').matchAll(
      /^@@ (.*)\n([^]*?)\n@@ gives\n([^]*?)\n*(?=^@@ |(?![^]))/gm,
    ),
    ([, title, text, html]) => ({
      title: `${file.replace('.txt', '')}: ${title}`,
      text,
      html,
    }),
  ),
);
