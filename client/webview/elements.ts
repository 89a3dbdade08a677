// Pages are built from nodes and never from markup, so users' text can only become text.
import { formatNumber } from '../text/count';
import { post, saveState, state } from './host';
import type { Location } from './messages';

export type Child = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  if (className) node.className = className;
  for (const child of children) if (child) node.append(child);
  return node;
}

export function badge(value: number): HTMLElement {
  return element('span', 'badge', formatNumber(value));
}

/** A button that shows `location` in an editor. */
export function jump(
  location: Location,
  className: string,
  title: string,
  ...children: Child[]
): HTMLElement {
  const button = element('button', className, ...children);
  button.title = title;
  button.addEventListener('click', () => post({ kind: 'reveal', location }));
  return button;
}

interface FoldOptions {
  readonly key: string;
  readonly open: boolean;
  readonly summary: readonly Child[];
  /** Called when the fold first opens, because a page may have thousands of closed ones. */
  readonly body: () => readonly Child[];
}

export function fold({ key, open, summary, body }: FoldOptions): HTMLDetailsElement {
  const heading = element('summary', 'row', ...summary);
  const details = element('details', '', heading);
  const fill = (): void => {
    if (details.childElementCount === 1) details.append(element('div', 'fold-body', ...body()));
  };
  details.open = state.folds[key] ?? open;
  if (details.open) fill();
  heading.addEventListener('click', ({ target }) => {
    if (target instanceof Element && target.closest('button')) return;
    fill();
    state.folds[key] = !details.open;
    saveState();
  });
  return details;
}
