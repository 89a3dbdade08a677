import type { ScanContext } from '../../../judge/context';
import { ScanState } from '../../../judge/html/state';

export class FilterState extends ScanState {
  constructor(
    html: string,
    context: ScanContext,
    readonly cleansStyleTwice: boolean,
  ) {
    super(html, context);
  }
}
