import { excerpt, showInvisible } from './quote';

/** Text that renders as itself: no links, images, icons or markup. */
export function plainMarkdown(text: string): string {
  return showInvisible(text).replace(/[!-/:-@[-`{-~]/g, '\\$&');
}

function fenceFor(text: string, shortest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(shortest, longest + 1));
}

/** One line of code, cut at `most` characters. */
export function inlineCode(text: string, most = 120): string {
  const line = excerpt(text, most) || ' ';
  const fence = fenceFor(line, 1);
  const padding = /^[` ]|[` ]$/.test(line) && line.trim() !== '' ? ' ' : '';
  return fence + padding + line + padding + fence;
}

export function codeBlock(text: string, language = 'text'): string {
  const fence = fenceFor(text, 3);
  return `${fence}${language}\n${text}\n${fence}`;
}
