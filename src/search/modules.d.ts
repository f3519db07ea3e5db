declare module 'snowball-stemmers' {
  const snowball: { newStemmer: (algorithm: string) => { stem: (word: string) => string } };
  export default snowball;
}

declare module 'virtual:english-words' {
  /** By initial: the words, each between spaces. */
  const lists: Record<string, () => Promise<{ default: string }>>;
  export default lists;
}
