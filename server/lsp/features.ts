// How language features plug in. A handler is a synchronous function to plain data and keeps no state,
// because it runs in the server's thread for a quick document and in a worker for a slow one.
import type {
  CodeActionParams,
  CompletionItem,
  CompletionList,
  CompletionParams,
  DefinitionParams,
  DocumentLink,
  DocumentLinkParams,
  DocumentSymbol,
  DocumentSymbolParams,
  Hover,
  HoverParams,
  InlayHint,
  InlayHintParams,
  Location,
  PrepareRenameParams,
  Range,
  ReferenceParams,
  RenameParams,
  SymbolInformation,
  WorkspaceEdit,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Policy } from '../../core/policy/model';
import type { PolicySources } from '../../core/policy/sources';
import type { Finding, ScanDetails } from '../../core/scan/finding';
import type { Failure, PolicyInfo } from '../protocol';
import type { ClientAbilities } from './client-abilities';
import type { Locator } from './locator';
import type { Offer, Removal } from './offers';
import type { TiedEdit } from './tied-edit';

export interface DocumentContext {
  readonly document: TextDocument;
  readonly client: ClientAbilities;
  readonly locator: Locator;
}

export interface PolicyContext extends DocumentContext {
  /** The document's name in `sources`, whose main file may be another policy that includes it. */
  readonly file: string;
  readonly sources: PolicySources;
}

/** Handlers are not called for content that is excluded or not checked. */
export interface ContentContext extends DocumentContext {
  readonly policy: Policy;
  readonly policyInfo: PolicyInfo;
  readonly sources: PolicySources;
  /** With the configured severities, and without the codes that are switched off. */
  readonly findings: readonly Finding[];
  /** Costs another scan. */
  details(): ScanDetails;
}

/** To refuse with a message for the user, throw a `ResponseError`. */
type Handler<Context, Params, Result> = (context: Context, params: Params) => Result | null | undefined;

export interface PolicyFeatures {
  readonly completion?: Handler<PolicyContext, CompletionParams, CompletionItem[] | CompletionList>;
  readonly hover?: Handler<PolicyContext, HoverParams, Hover>;
  readonly definition?: Handler<PolicyContext, DefinitionParams, Location | Location[]>;
  readonly references?: Handler<PolicyContext, ReferenceParams, Location[]>;
  readonly prepareRename?: Handler<
    PolicyContext,
    PrepareRenameParams,
    Range | { range: Range; placeholder: string }
  >;
  readonly rename?: Handler<PolicyContext, RenameParams, WorkspaceEdit>;
  readonly documentSymbol?: Handler<
    PolicyContext,
    DocumentSymbolParams,
    DocumentSymbol[] | SymbolInformation[]
  >;
  readonly documentLink?: Handler<PolicyContext, DocumentLinkParams, DocumentLink[]>;
}

export interface ContentFeatures {
  readonly hover?: Handler<ContentContext, HoverParams, Hover>;
  readonly codeAction?: Handler<ContentContext, CodeActionParams, Offer[]>;
  readonly resolveRemoval?: Handler<ContentContext, Removal, TiedEdit | Failure>;
  readonly inlayHint?: Handler<ContentContext, InlayHintParams, InlayHint[]>;
}
