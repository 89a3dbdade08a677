import type { StartTag } from './start-tag';

/** The shape of the tree: where each element starts and ends. */
export interface Outline {
  readonly start: number;
  end: number;
  readonly tag: StartTag;
  /** Whether it has an end tag. */
  closed: boolean;
  readonly children: Outline[];
}
