import type { Catalog } from '../../library/hosted/catalog.ts';
import type { ManualList } from '../../library/manual-list.ts';
import type { BrandedApp } from '../site/branding.ts';
import type { PagePlan } from './page-plan.ts';
import type { SiteManual } from './site-manual.ts';

/** A site that is being built. */
export interface Site {
  app: BrandedApp;
  catalog: Catalog;
  list: ManualList;
  manuals: SiteManual[];
  /** By the names of the manuals. Empty with `--no-pages`. */
  plans: Map<string, PagePlan>;
  /** The manuals whose URLs the user configured. The catalog keeps these even if nothing refers to them. */
  givenHomes: Set<string>;
}
