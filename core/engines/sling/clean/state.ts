import type { ScanContext } from '../../../judge/context';
import type { CssResult } from '../../../judge/css/result';
import { ScanState } from '../../../judge/html/state';

export class FilterState extends ScanState {
  /** As `styles`, for each number of times that they are cleaned. */
  readonly stylesByPasses = [0, 1, 2].map(() => new Map<string, CssResult>());

  constructor(
    html: string,
    context: ScanContext,
    readonly cleansStyleTwice: boolean,
  ) {
    super(html, context);
  }
}
