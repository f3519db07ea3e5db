/** A source that cannot list its files, like a URL. It notes what it is asked for. */
export function unlistedSource(files, missing = undefined) {
  const requests: string[] = [];
  return {
    requests,
    async read(path) {
      requests.push(path);
      const content = files[path] ?? missing;
      return content === undefined ? undefined : new Uint8Array(Buffer.from(content));
    },
  };
}
