import {
  DecorationRangeBehavior,
  ThemeColor,
  window,
  type DecorationRenderOptions,
  type TextEditorDecorationType,
} from 'vscode';

export type InlineStyles = Record<
  'removed' | 'unwrapped' | 'encoded' | 'rewritten',
  TextEditorDecorationType
>;

function style(options: DecorationRenderOptions): TextEditorDecorationType {
  return window.createTextEditorDecorationType({
    rangeBehavior: DecorationRangeBehavior.ClosedClosed,
    ...options,
  });
}

/** Each fate differs in shape as well as colour, so it can be told in high contrast and without colour vision. */
export function createInlineStyles(): InlineStyles {
  return {
    removed: style({
      textDecoration: 'line-through',
      backgroundColor: new ThemeColor('antisamy.removedBackground'),
    }),
    unwrapped: style({
      color: new ThemeColor('antisamy.unwrappedForeground'),
      fontStyle: 'italic',
    }),
    encoded: style({
      outlineColor: new ThemeColor('antisamy.encodedBorder'),
      outlineStyle: 'dashed',
      outlineWidth: '1px',
    }),
    rewritten: style({
      borderColor: new ThemeColor('antisamy.rewrittenBorder'),
      borderStyle: 'dotted',
      borderWidth: '0 0 1px 0',
    }),
  };
}
