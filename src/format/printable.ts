const CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f]/g;
const CONTROL_PICTURES = 0x2400;

const BIDIRECTIONAL_CONTROL = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

/** Shows control characters as their symbols (␛), so that none reaches a page or a terminal. */
export function printable(text: string): string {
  return text.replace(CONTROL, (control) => {
    const code = control.charCodeAt(0);
    if (control === '\f') return '';
    return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : code === 0x7f ? '␡' : '\ufffd';
  });
}

/**
 * Also spells out the controls that reorder text, as `<U+202E>`, since they could disguise the rest of a
 * message. Pages keep them: right-to-left text needs them, and there they end with the paragraph.
 */
export function printableInTerminal(text: string): string {
  return printable(text).replace(
    BIDIRECTIONAL_CONTROL,
    (control) => `<U+${control.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}>`,
  );
}
