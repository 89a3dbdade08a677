import type { Span } from '../../text/span';

export interface Suggestion {
  readonly label: string;
  readonly kind: 'element' | 'attribute' | 'keyword' | 'reference' | 'name';
  /** What to write, where it is not the label. */
  readonly text?: string;
  /** The same with tab stops, in the snippet syntax of LSP. */
  readonly snippet?: string;
  /** The first tab stop is a place that has suggestions of its own. */
  readonly leadsOn?: boolean;
  /** One line of plain text. */
  readonly detail?: string;
  /** Markdown. */
  readonly documentation?: string;
  /** The mode does not act on it. */
  readonly ignored?: boolean;
}

/** Each suggestion replaces the span. They come in the order in which to show them. */
export interface Completion extends Span {
  readonly suggestions: readonly Suggestion[];
}
