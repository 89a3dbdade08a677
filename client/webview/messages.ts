import type { Location } from 'vscode-languageclient';
import type { Page, Preview, WorkspaceReport } from '../../server/protocol';

export type { Location };

/** From the extension to a page: everything that it is to show. */
export type View =
  | { readonly kind: 'rendered'; readonly name: string; readonly preview: Preview }
  /** `paths` gives each file's URI as the user knows it. */
  | {
      readonly kind: 'workspace';
      readonly report: WorkspaceReport;
      readonly paths: Readonly<Record<string, string>>;
    }
  | { readonly kind: 'outline'; readonly page: Page }
  | { readonly kind: 'failure'; readonly reason: string };

/** From a page to the extension. */
export type PageMessage =
  | { readonly kind: 'ready' }
  | { readonly kind: 'reveal'; readonly location: Location }
  | { readonly kind: 'check-again' };
