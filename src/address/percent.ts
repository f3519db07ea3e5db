/** Also escapes `!'()`, which mail and Markdown would cut from the end of a link. */
export function encodePart(text: string): string {
  return encodeURIComponent(wellFormed(text)).replace(
    /[!'()]/g,
    (character) => '%' + character.charCodeAt(0).toString(16).toUpperCase(),
  );
}

export function encodePath(path: string): string {
  return path.split('/').map(encodePart).join('/');
}

/** People paste unencoded names, so a `%` that starts no escape stays as it is. */
export function decodePart(text: string): string {
  return text.replace(/(?:%[0-9a-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** Replaces halves of surrogate pairs, as `toWellFormed` does in newer browsers. */
function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\ufffd');
}
