import {
  DecorationRangeBehavior,
  ThemeColor,
  window,
  type DecorationRenderOptions,
  type TextEditorDecorationType,
} from 'vscode';

export type InlineStyles = Record<
  'removed' | 'unwrapped' | 'invisible' | 'encoded' | 'blamed' | 'rewritten',
  TextEditorDecorationType
>;

function style(options: DecorationRenderOptions): TextEditorDecorationType {
  return window.createTextEditorDecorationType({
    rangeBehavior: DecorationRangeBehavior.ClosedClosed,
    ...options,
  });
}

/** Overrides the stronger fading that VS Code gives a mark, which leaves struck text hard to read. */
function fade(opacity: number): string {
  return `${opacity} !important`;
}

/** Each fate differs in shape as well as colour, so it can be told in high contrast and without colour vision. */
export function createInlineStyles(): InlineStyles {
  return {
    removed: style({
      textDecoration: 'line-through',
      opacity: fade(0.8),
      backgroundColor: new ThemeColor('antisamy.removedBackground'),
    }),
    unwrapped: style({
      opacity: fade(0.68),
      fontStyle: 'italic',
    }),
    invisible: style({ textDecoration: 'line-through', opacity: fade(0.55) }),
    encoded: style({
      outlineColor: new ThemeColor('antisamy.encodedBorder'),
      outlineStyle: 'dashed',
      outlineWidth: '1px',
    }),
    blamed: style({
      outlineColor: new ThemeColor('antisamy.blamedBorder'),
      outlineStyle: 'solid',
      outlineWidth: '1px',
    }),
    rewritten: style({
      borderColor: new ThemeColor('antisamy.rewrittenBorder'),
      borderStyle: 'dotted',
      borderWidth: '0 0 1px 0',
    }),
  };
}
