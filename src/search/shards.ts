// A table of rows sorted by key and cut into shards, so that a query loads only the shards of its words.
import type { Pause } from '../entries/entry.ts';

export type Row = [key: string, ...rest: unknown[]];

/** Adds a file with this JSON, and gives its name. */
export type Store = (json: string) => string | Promise<string>;
/** Gives the parsed JSON of a stored file. */
export type Load = (name: string) => Promise<unknown>;

/** Where each shard starts, and its file. */
export type ShardList = [start: string, file: string][];

/** Sorts after any character of a key. */
const LAST = '\uffff';
/** The cost of cutting a range at a quarter and not in the middle, in characters of the boundary's key. */
const BALANCE_WORTH = 2;

export class Shards<Item extends Row> {
  private readonly list: ShardList;
  private readonly load: Load;

  constructor(list: ShardList, load: Load) {
    this.list = list;
    this.load = load;
  }

  async at(key: string): Promise<Item[]> {
    return (await this.near([key], key)).filter(([other]) => other === key);
  }

  /** The rows that start with `root`, from the shards that hold `keys`. */
  near(keys: string[], root: string): Promise<Item[]> {
    return this.read(
      [...new Set(keys.map((key) => this.shardOf(key)))].sort((a, b) => a - b),
      root,
    );
  }

  /** The rows that start with `prefix`, from at most `most` shards. */
  startingWith(prefix: string, most = Infinity): Promise<Item[]> {
    const first = this.shardOf(prefix);
    const length = Math.min(most, this.shardOf(prefix + LAST) - first + 1);
    return this.read(
      Array.from({ length }, (_, at) => first + at),
      prefix,
    );
  }

  private async read(shards: number[], root: string): Promise<Item[]> {
    const loaded = await Promise.all(shards.map((at) => this.load(this.list[at][1]) as Promise<Item[]>));
    return loaded.flatMap((rows) => rows.filter(([key]) => key.startsWith(root)));
  }

  private shardOf(key: string): number {
    return this.list.findLastIndex(([start]) => start <= key);
  }
}

/** Stores rows in shards of at most about `size` characters. Rows of one key stay together, in their order. */
export async function writeShards(rows: Row[], size: number, store: Store, pause: Pause): Promise<ShardList> {
  const byKey = new Map<string, string>();
  for (const row of rows) {
    const earlier = byKey.get(row[0]);
    byKey.set(row[0], earlier ? `${earlier},${JSON.stringify(row)}` : JSON.stringify(row));
    if (byKey.size % 500 === 0) await pause();
  }
  const keys = [...byKey.keys()].sort();
  const texts = keys.map((key) => byKey.get(key)!);
  const starts = keys.map((key, at) => (at === 0 ? '' : key.slice(0, sharedLength(keys[at - 1], key) + 1)));
  const list: ShardList = [];
  for (const [from, to] of cut(
    texts.map(({ length }) => length),
    size,
    (at) => starts[at].length,
  )) {
    list.push([starts[from] ?? '', await store(`[${texts.slice(from, to).join()}]`)]);
    await pause();
  }
  return list;
}

/**
 * Cuts a list into ranges by halving it, near the middle and where `costOf` is low. Unlike filling one range
 * after another, this lets an edit to one item leave the other ranges as they were.
 */
export function cut(sizes: number[], most: number, costOf: (at: number) => number): [number, number][] {
  const offsets = [0];
  for (const size of sizes) offsets.push(offsets.at(-1)! + size);
  const halve = (from: number, to: number): [number, number][] => {
    const size = offsets[to] - offsets[from];
    if (size <= most || to - from < 2) return [[from, to]];
    let best = { at: from + 1, cost: Infinity };
    for (let at = from + 1; at < to; at++) {
      const quarters = (4 * (offsets[at] - offsets[from])) / size - 2;
      const cost = costOf(at) + BALANCE_WORTH * quarters ** 2;
      if (cost < best.cost) best = { at, cost };
    }
    return [...halve(from, best.at), ...halve(best.at, to)];
  };
  return halve(0, sizes.length);
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
