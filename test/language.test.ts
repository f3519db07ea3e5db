import { expect, test } from 'vitest';
import { makeInfo } from './support/info.js';
import { htmlOf, parse } from './support/reading.ts';

const languageOf = async (text, options = {}) =>
  (await parse({ m: makeInfo([{ name: 'Top', text }], options) })).dialect.language;

const TEXTS = {
  en: 'Put the pot in the kiln and wait for the end of the firing.',
  de: 'Wenn der Ofen kalt ist und die Tür nicht klemmt, wird er geöffnet.',
  es: 'Ponga el cuenco en el horno y espere a que los conos se doblen.',
  pt: 'Coloque os potes em um forno que não esteja quente com cuidado.',
  ru: 'Поставьте горшок в печь и не трогайте его, если он горячий.',
  ja: '器を窯に入れて、冷めるまで待ちます。',
  ko: '그릇을 가마에 넣고 식을 때까지 기다립니다.',
  zh: '这个碗是在窑里烧的。',
};

test.each(Object.entries(TEXTS))('%s is told from the text', async (tag, text) => {
  expect(await languageOf(text)).toBe(tag);
});

test('a declared language comes first', async () => {
  expect(await languageOf(TEXTS.en, { variables: 'Info-documentlanguage: pt_BR\n' })).toBe('pt-BR');
});

test('a Russian sentence gets a Russian “see”', async () => {
  expect(await htmlOf(`${TEXTS.ru} (*note Top::)`)).toContain('(см. <a');
});

test('a language that is not known has no tag and gets no “see”', async () => {
  const text = 'Älä avaa uunia ennen kuin se on jäähtynyt (*note Top::).';
  expect(await languageOf(text)).toBeUndefined();
  expect(await htmlOf(text)).toContain('(<a');
});
