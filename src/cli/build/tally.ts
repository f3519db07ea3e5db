import { baseName } from '../../address/manual-name.ts';
import type { NodeTree } from '../../document/tree.ts';
import type { InfoNode } from '../../format/node-table.ts';
import { imageFinding } from '../check/problems.ts';
import { ReferenceChecker, outgoingLinksOf } from '../check/references.ts';
import { count, warn } from '../report.ts';
import { isError, lossIn } from '../texinfo/messages.ts';
import type { SiteManual } from './site-manual.ts';

/** Counts the errors that `check` would list, while the manuals are written. */
export class Tally {
  /** The names of the manuals that references lead into. */
  readonly otherManuals = new Set<string>();
  private readonly references: ReferenceChecker;
  private missingImages = 0;
  private brokenReferences = 0;
  private sourceErrors = 0;
  private leftOut = 0;

  /** Names each image that is unusable or was found elsewhere than its directive says. */
  constructor(manuals: SiteManual[], ignore?: string[]) {
    this.references = new ReferenceChecker(
      manuals.map(({ manual }) => manual),
      new Map(),
      ignore,
    );
    for (const { input, lookups } of manuals) {
      const messages = input.texinfo?.messages ?? [];
      this.sourceErrors += messages.filter(isError).length;
      this.missingImages += messages.filter((message) => lossIn(message) === 'missing-image').length;
      this.leftOut += messages.filter((message) => lossIn(message) === 'left-out').length;
      for (const [src, lookup] of lookups) {
        if (!lookup.image) this.missingImages++;
        if (lookup.isMoved || lookup.fault) warn(`${input.file}: ${imageFinding(src, lookup)!.message}`);
      }
    }
  }

  add({ manual }: SiteManual, node: InfoNode, tree: NodeTree): void {
    for (const { target } of outgoingLinksOf(manual, node, tree)) {
      if (target.manual) this.otherManuals.add(baseName(target.manual));
      if (this.references.faultOf(target, manual) === 'broken-reference') this.brokenReferences++;
    }
  }

  /** With `isStrict` it throws, so that nothing is published. */
  report(isStrict = false): void {
    const counts = [
      this.missingImages && count(this.missingImages, 'missing image'),
      this.brokenReferences && count(this.brokenReferences, 'broken reference'),
      this.leftOut && count(this.leftOut, 'omitted HTML item'),
      this.sourceErrors && count(this.sourceErrors, 'Texinfo error'),
    ].filter(Boolean);
    if (counts.length > 0) warn(`${counts.join(', ')}; run “infolio check” to see where`);
    if (isStrict && (counts.length > 0 || process.exitCode))
      throw new Error('nothing was written, because of --strict');
  }
}
