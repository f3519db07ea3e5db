// Scores how well Infolio recovers the structure of Texinfo sources. See docs/typesetting.md.
import { program } from 'commander';
import { basename } from 'node:path';
import { convert } from './convert.js';
import { align, figuresOf, wrongPairsOf } from './score.js';
import { wordsOf } from './words.js';

program
  .name('node bench/structure/index.js')
  .description('Compare what Infolio makes of Info with the HTML of texi2any. Run `npm run build` first.')
  .argument('<source...>', 'Texinfo files')
  .option('--misses <count>', 'list the nodes with the most words in the wrong kind of block', Number, 0)
  .showHelpAfterError()
  .parse();

function alignedNodesOf(source) {
  const nodes = convert(source).map(({ name, wanted, shown }) => {
    const words = wordsOf(wanted);
    return { name, words: words.length, pairs: align(words, wordsOf(shown)) };
  });
  return nodes.filter(({ words }) => words > 0);
}

function printMisses(nodes, count) {
  const misses = nodes
    .map((node) => ({ name: node.name, pairs: wrongPairsOf(node) }))
    .filter(({ pairs }) => pairs.length > 0)
    .sort((a, b) => b.pairs.length - a.pairs.length);
  for (const { name, pairs } of misses.slice(0, count)) {
    const [wanted, shown] = pairs[0].map(({ style }) => style.kind);
    const start = pairs.slice(0, 8).map(([{ text }]) => text);
    console.log(`${name}: ${pairs.length} words, first ${wanted} shown as ${shown}: ${start.join(' ')}`);
  }
}

const figures = {};
for (const source of program.args) {
  try {
    const nodes = alignedNodesOf(source);
    printMisses(nodes, program.opts().misses);
    // A manual without tables has no figure for them.
    const known = Object.entries(figuresOf(nodes)).filter(([, value]) => value !== undefined);
    figures[basename(source)] = Object.fromEntries(known);
  } catch (error) {
    console.error(`${source}: ${error.message}`);
    process.exitCode = 1;
  }
}
console.table(figures);
