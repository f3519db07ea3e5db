import { Parser } from 'htmlparser2';

const KINDS = new Map([
  ...Object.entries({ pre: 'example', dt: 'term', dd: 'description', li: 'item', td: 'cell', th: 'cell' }),
  ...['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((tag) => [tag, 'heading']),
]);
const BLOCK = /^(p|div|blockquote|figure|figcaption|section|aside|caption)$/;
const CODE = /^(code|samp|kbd|tt)$/;
const SKIPPED_TAG = /^(nav|head|script|style|button)$/;
/** The menus, indices and other lists that texi2any generates. */
const SKIPPED_CLASS =
  /(^| )(header|nav-panel|menu|\w+-toc|[\w-]*contents(-heading)?|printindex|index-\w+|listoffloats|copiable-\w+|footnote[\w-]*-heading)( |$)/;
/** Each Chinese or Japanese character counts as a word. */
const WORD = /[ぁ-ヿ㐀-鿿]|(?:(?![ぁ-ヿ㐀-鿿])[\p{L}\p{N}])+/gu;

function styleInside(outer, tag, attributes) {
  const isNote = tag === 'li' && outer.isNoteList;
  return {
    kind: outer.kind === 'example' || isNote ? outer.kind : (KINDS.get(tag) ?? outer.kind),
    isNoteList: attributes.role === 'doc-endnotes' || (outer.isNoteList && !isNote),
    isSkipped: outer.isSkipped || SKIPPED_TAG.test(tag) || SKIPPED_CLASS.test(attributes.class ?? ''),
    isCode: outer.isCode || CODE.test(tag),
    isVariable: outer.isVariable || tag === 'var',
    isQuoted: outer.isQuoted || tag === 'blockquote',
  };
}

/** The words of some HTML, each with the kind of block that it stands in and its style. */
export function wordsOf(html) {
  const words = [];
  const styles = [{ kind: 'prose' }];
  let text = '';
  let startsBlock = true;
  const passTag = (tag) => {
    const style = styles.at(-1);
    for (const word of (!style.isSkipped && text.match(WORD)) || []) {
      words.push({ text: word.toLowerCase(), style, startsBlock });
      startsBlock = false;
    }
    text = '';
    startsBlock ||= KINDS.has(tag) || BLOCK.test(tag);
  };
  new Parser({
    ontext: (more) => (text += more),
    onopentag(tag, attributes) {
      passTag(tag);
      styles.push(styleInside(styles.at(-1), tag, attributes));
    },
    onclosetag(tag) {
      passTag(tag);
      styles.pop();
    },
    onend: () => passTag(''),
  }).end(html);
  return words;
}
