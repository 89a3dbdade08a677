import { showInvisible } from '../../../../core/text/quote';
import type { Span } from '../../../../core/text/span';
import type { Lines } from '../../../workspace/files/lines';

/** Pasted HTML is often one endless line, so a frame shows a window on it. */
const MOST_SHOWN = 100;
const MOST_BEFORE = 30;

const WIDE =
  /^[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]|\ufe0f$/u;
let graphemes: Intl.Segmenter | undefined;

/** Columns in a terminal. */
function widthOf(text: string): number {
  if (!/[^\0-\u02ff\u2010-\u2027]/.test(text)) return text.length;
  graphemes ??= new Intl.Segmenter();
  let width = 0;
  for (const { segment } of graphemes.segment(text))
    width += WIDE.test(segment) ? 2 : /^[\u200b\ufeff]/.test(segment) ? 0 : 1;
  return width;
}

function shown(text: string): string {
  return showInvisible(text.replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '').replaceAll('\t', '  '));
}

export interface FramePaints {
  readonly gutter: (text: string) => string;
  readonly carets: (text: string) => string;
}

/** The first line of a span, with carets under it. */
export function codeFrame(lines: Lines, { start, end }: Span, paint: FramePaints): string {
  const { line, column } = lines.at(start);
  const text = lines.textOf(line);
  const from = Math.min(column - 1, text.length);
  const to = Math.min(from + end - start, text.length);
  const left = to <= MOST_SHOWN ? 0 : Math.max(0, from - MOST_BEFORE);
  const right = left + MOST_SHOWN;

  const before = (left > 0 ? '…' : '') + shown(text.slice(left, from));
  const marked = shown(text.slice(from, Math.min(to, right)));
  const after = shown(text.slice(to, right)) + (text.length > right ? '…' : '');
  const number = String(line).padStart(4);
  const carets = '^'.repeat(Math.max(1, widthOf(marked)));
  return (
    `${paint.gutter(`${number} |`)} ${before}${marked}${after}\n` +
    `${paint.gutter(`${' '.repeat(number.length)} |`)} ${' '.repeat(widthOf(before))}${paint.carets(carets)}\n`
  );
}
