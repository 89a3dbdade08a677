import type { PageMessage } from './messages';

/** What the user has done to the page. It outlives a redraw, and the page's time behind another tab. */
interface PageState {
  readonly folds: Record<string, boolean>;
  filter: string;
}

declare function acquireVsCodeApi(): {
  postMessage(message: PageMessage): void;
  getState(): PageState | undefined;
  setState(state: PageState): void;
};

const host = acquireVsCodeApi();

export const state: PageState = host.getState() ?? { folds: {}, filter: '' };

export function saveState(): void {
  host.setState(state);
}

export function post(message: PageMessage): void {
  host.postMessage(message);
}
