/** A Java pattern that matches exactly `text`. Control characters are spelt out, since XML would change or refuse them. */
export function escapeRegexp(text: string): string {
  return text
    .replace(/[\\^$.|?*+()[\]{}]/g, '\\$&')
    .replace(/[\0-\x1f\x7f-\x9f]/g, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}
