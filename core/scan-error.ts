import type { Span } from './text/span';

export type ScanErrorCode = 'input-too-large' | 'nesting-too-deep' | 'too-many-attributes' | 'css-too-deep';

/** The document was not checked, and there is no output. */
export class ScanError extends Error {
  override readonly name = 'ScanError';

  constructor(
    readonly code: ScanErrorCode,
    message: string,
    /** Where the limit was passed, if at one spot. */
    readonly span?: Span,
  ) {
    super(message);
  }
}
