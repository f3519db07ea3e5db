// usage: node bench/search-quality.js [--everyday] MANUAL...
// Asks each manual the phrases of its own index, with the index blanked out, or else its questions in
// everyday-questions.tsv. See docs/search.md.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { gunzipSync } from 'node:zlib';
import { openManual } from '../dist/node/index.js';

const MOST_QUESTIONS = 400;
const INDEX_MENU = /(?<=\0\x08\[index\0\x08\]\n\* Menu:)[^\x1f]*/g;

/** Each index entry of two or more plain words, with the nodes that the index gives for it. */
function questionsOf(manual) {
  const answers = new Map();
  const indices = manual.nodes
    .flatMap((node) => manual.tree(node).blocks)
    .filter(({ type }) => type === 'index');
  for (const { term, target } of indices.flatMap(({ groups }) => groups).flatMap(({ entries }) => entries)) {
    const question = term.replace(/[‘’]/g, '');
    const words = question.split(/,? /);
    if (words.length > 1 && words.every((word) => /^\p{L}+$/u.test(word)))
      answers.set(question, new Set(answers.get(question)).add(target.node));
  }
  const all = [...answers];
  const count = Math.min(all.length, MOST_QUESTIONS);
  return Array.from({ length: count }, (_, at) => all[Math.floor((at * all.length) / count)]);
}

/** The main file and its subfiles. Spaces take the place of index entries, so that offsets stay right. */
function filesWithoutIndex(file) {
  const stem = basename(file, '.gz');
  const subfiles = readdirSync(dirname(file)).filter(
    (name) => name.startsWith(stem) && /^-\d+(\.gz)?$/.test(name.slice(stem.length)),
  );
  return [basename(file), ...subfiles].map((name) => {
    if (/\.(xz|bz2|zst)$/.test(name)) throw new Error(`${name}: this takes plain or gzipped manuals`);
    const stored = readFileSync(join(dirname(file), name));
    const text = (name.endsWith('.gz') ? gunzipSync(stored) : stored).toString('latin1');
    return [
      name,
      Buffer.from(
        text.replace(INDEX_MENU, (menu) => menu.replace(/[^\n]/g, ' ')),
        'latin1',
      ),
    ];
  });
}

async function indexExam(file) {
  const questions = questionsOf(await openManual(file));
  const manual = await openManual(filesWithoutIndex(file));
  if (questions.length === 0 || questionsOf(manual).length > 0)
    throw new Error(`${file}: has no index with phrases, or one without the index mark`);
  return { manual, questions };
}

async function everydayExam(file) {
  const manual = await openManual(file);
  const questions = readFileSync(new URL('everyday-questions.tsv', import.meta.url), 'utf8')
    .split('\n')
    .map((row) => row.split('\t'))
    .filter(([name]) => name === manual.name)
    .map(([, question, nodes]) => [question, new Set(nodes.split(' | '))]);
  if (questions.length === 0) throw new Error(`${file}: there are no questions for it`);
  for (const [question, answers] of questions)
    if (!manual.nodes.some((node) => answers.has(node)))
      throw new Error(`${file}: this edition has none of the nodes that answer “${question}”`);
  return { manual, questions };
}

async function measure({ manual, questions }) {
  const ranks = [];
  for (const [question, answers] of questions) {
    const nodes = new Set((await manual.search(question)).map(({ node }) => node));
    ranks.push([...nodes].findIndex((node) => answers.has(node)));
  }
  const percentWithin = (count) =>
    (100 * ranks.filter((rank) => rank >= 0 && rank < count).length) / ranks.length;
  return { name: manual.name, questions: ranks.length, first: percentWithin(1), topFive: percentWithin(5) };
}

function print({ name, questions, first, topFive }) {
  console.log(`| ${name} | ${questions} | ${first.toFixed(1)} | ${topFive.toFixed(1)} |`);
}

const { positionals: files, values } = parseArgs({
  allowPositionals: true,
  options: { everyday: { type: 'boolean' } },
});
if (files.length === 0) throw new Error('usage: node bench/search-quality.js [--everyday] MANUAL...');
console.log('| Manual | Questions | First | Top five |\n| --- | --- | --- | --- |');
const rows = [];
for (const file of files) {
  rows.push(await measure(await (values.everyday ? everydayExam : indexExam)(file)));
  print(rows.at(-1));
}
const meanOf = (key) => rows.reduce((sum, row) => sum + row[key], 0) / rows.length;
print({ name: 'Mean', questions: '', first: meanOf('first'), topFive: meanOf('topFive') });
