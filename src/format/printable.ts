const CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f]/g;
const CONTROL_PICTURES = 0x2400;

/** Shows control characters as their symbols (␛), so that none reaches a page or a terminal. */
export function printable(text: string): string {
  return text.replace(CONTROL, (control) => {
    const code = control.charCodeAt(0);
    if (control === '\f') return '';
    return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : code === 0x7f ? '␡' : '\ufffd';
  });
}
