import { readFileSync } from 'node:fs';
import { decodePart } from '../../address/percent.ts';
import type { ImageDirective } from '../../format/directives.ts';
import { printable } from '../../format/printable.ts';
import type { SearchPath } from './search-path.ts';

const WEB_EXTENSIONS = ['.png', '.jpg', '.jpeg', '.gif', '.svg', '.webp', '.avif'];

/** Locates the image files that texi2any's output names, since it does not say where it found them. */
export class ImageGatherer {
  /** Where each image lies on disk, by the `src` that it has in the manual. */
  readonly paths = new Map<string, string>();
  /** What to show for each `src` in the HTML. */
  readonly directives = new Map<string, ImageDirective>();
  private readonly searchPath: SearchPath;
  private readonly info: Buffer;

  constructor(searchPath: SearchPath, info: Buffer) {
    this.searchPath = searchPath;
    this.info = info;
  }

  /** Gives the Info with each `src` as it is in `paths`. */
  gatherFromInfo(): Buffer {
    const text = this.info
      .toString('latin1')
      .replace(/(?<=\0\x08\[image src=")[^"]+/g, (written) =>
        this.find(Buffer.from(written, 'latin1').toString()) ? inside(written) : written,
      );
    return Buffer.from(text, 'latin1');
  }

  /** Says whether there is anything to show. For a file that it does not find, texi2any writes `NAME.jpg`. */
  gatherFromHtml(written: string): boolean {
    // Version 7 percent-encodes a `src`.
    const name = decodePart(written);
    const stem = name.replace(/\.\w+$/, '');
    const names = [name, ...WEB_EXTENSIONS.map((extension) => stem + extension)];
    const found = names.find(
      (each) => WEB_EXTENSIONS.some((end) => each.toLowerCase().endsWith(end)) && this.find(each),
    );
    const text = this.textVersionOf(stem);
    if (found ?? text)
      this.directives.set(written, { src: found ? inside(found) : '', ...(text && { text }) });
    return this.directives.has(written);
  }

  /** The text in `NAME.txt`, but only if the Info contains it too. Otherwise raw HTML could publish any text file. */
  private textVersionOf(stem: string): string | undefined {
    const path = this.searchPath.find(`${stem}.txt`);
    const text = path && readFileSync(path, 'utf8').replaceAll('\r', '').trimEnd();
    // An image directive has a backslash before quotes and backslashes.
    const isInInfo = text && text.split(/[\n"\\]/).every((part) => this.info.includes(part.trim()));
    return isInInfo ? printable(text) : undefined;
  }

  private find(name: string): boolean {
    const path = this.searchPath.find(name);
    if (path) this.paths.set(inside(name), path);
    return path !== undefined;
  }
}

/** A manual may not reach out of its folder, so `../a.png` becomes `__/a.png`. The equal length keeps a tag table true. */
function inside(src: string): string {
  return src.replace(/(?<![^/])\.\.?(?=\/)|(?<![^/])\/|:/g, (part) => '_'.repeat(part.length));
}
