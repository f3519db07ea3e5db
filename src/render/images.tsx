import { type ReactNode, useState } from 'react';
import type { Image } from '../document/tree.ts';
import type { PageImage } from '../library/page-image.ts';
import { scrollerRef } from './scroller-ref.ts';

interface Props {
  image: Image;
  file: PageImage | undefined;
  isMarked: boolean;
}

const CSS_PIXELS_PER_INCH = 96;

/** An image in running text, or what stands in for it. */
export function InlineImage({ image, file, isMarked }: Props): ReactNode {
  const [failedUrl, setFailedUrl] = useState<string>();
  const content =
    file && file.url !== failedUrl ? (
      <ImageElement image={image} file={file} onError={() => setFailedUrl(file.url)} />
    ) : (
      <span
        className={
          image.text?.includes('\n') && !image.dpi ? 'ascii' : image.text ? 'stand-in' : 'missing-image'
        }
      >
        {image.text ?? image.alt ?? image.src}
      </span>
    );
  return isMarked ? <mark>{content}</mark> : content;
}

/** An image that stands alone, with its ASCII version on request. */
export function Picture(props: Props): ReactNode {
  const { image, file, isMarked } = props;
  const ascii = image.text && !image.dpi && (
    <pre ref={scrollerRef} tabIndex={0}>
      {isMarked && !file ? <mark>{image.text}</mark> : image.text}
    </pre>
  );
  if (!file && ascii) return ascii;
  return (
    <>
      <InlineImage {...props} />
      {ascii && (
        <details>
          <summary>Text version</summary>
          {ascii}
        </details>
      )}
    </>
  );
}

function ImageElement({
  image,
  file,
  onError,
}: {
  image: Image;
  file: PageImage;
  onError: () => void;
}): ReactNode {
  const { dpi, depth = 0 } = image;
  const scaled = (pixels?: number): number | undefined =>
    pixels && (dpi ? Math.round((pixels * CSS_PIXELS_PER_INCH) / dpi) : pixels);
  return (
    <img
      src={file.url}
      alt={image.alt ?? (dpi ? image.text : undefined) ?? image.src}
      width={scaled(file.width)}
      height={scaled(file.height)}
      className={dpi ? 'formula' : undefined}
      style={dpi ? { verticalAlign: -scaled(depth)! } : undefined}
      fetchPriority="low"
      onError={onError}
    />
  );
}
