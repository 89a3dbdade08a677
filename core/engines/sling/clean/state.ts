import type { ScanContext } from '../../../judge/context';
import type { CssResult } from '../../../judge/css/result';
import { ScanState } from '../../../judge/html/state';
import { Memo } from '../../../css/memo';

export class FilterState extends ScanState {
  /** `style` values by their source text, for each number of times that they are cleaned. */
  readonly stylesByPasses = [0, 1, 2].map(() => new Memo<CssResult>());

  constructor(
    html: string,
    context: ScanContext,
    readonly cleansStyleTwice: boolean,
  ) {
    super(html, context);
  }
}
