// Hands each standard request to the policy's or the content's handler, with the context that it needs.
import type { CodeActionParams, HoverParams } from 'vscode-languageserver';
import { contentFeatures } from '../content-features';
import type { ContentContext, PolicyContext } from '../features';
import type { OpenDocument } from '../open-document';
import { policyFeatures } from '../policy-features';
import type { Session } from '../session';
import { policyFixes } from './policy-fixes';
import { policyInfoOf, scanContent } from './scan-content';

type Task<Params, Result> = (
  session: Session,
  open: OpenDocument,
  params: Params,
) => NonNullable<Result> | null;

export function policyContext(session: Session, open: OpenDocument): PolicyContext | undefined {
  if (open.kind !== 'policy') return undefined;
  const { document } = open;
  const { policyFile, file } = session.workspace.policyContextFor(open.file);
  const locator = session.locator(policyFile.texts).prefer(file, document);
  return { document, client: session.client, locator, file, sources: policyFile.sources };
}

function contentContext(session: Session, open: OpenDocument): ContentContext | undefined {
  if (open.kind !== 'content' || session.workspace.isExcluded(open.file)) return undefined;
  const checked = scanContent(session, open);
  if (checked.status !== 'ready') return undefined;
  return {
    document: open.document,
    client: session.client,
    locator: session.locator(checked.policyFile.texts),
    policy: checked.policy,
    policyInfo: policyInfoOf(session, checked.selection, checked.warnings),
    sources: checked.policyFile.sources,
    findings: checked.findings,
    details: () => {
      const detailed = scanContent(session, open, true);
      return (detailed.status === 'ready' && detailed.result.details) || { kept: [], rewrites: [] };
    },
  };
}

function taskOf<Context, Params, Result>(
  contextOf: (session: Session, open: OpenDocument) => Context | undefined,
  handler: ((context: Context, params: Params) => Result) | undefined,
): Task<Params, Result> {
  return (session, open, params) => {
    const context = contextOf(session, open);
    return (context && handler?.(context, params)) ?? null;
  };
}

const policyHover = taskOf(policyContext, policyFeatures.hover);
const contentHover = taskOf(contentContext, contentFeatures.hover);
const contentActions = taskOf(contentContext, contentFeatures.codeAction);

export const LANGUAGE_FEATURES = {
  'textDocument/hover': (session: Session, open: OpenDocument, params: HoverParams) =>
    (open.kind === 'policy' ? policyHover : contentHover)(session, open, params),
  'textDocument/codeAction': (session: Session, open: OpenDocument, params: CodeActionParams) =>
    (open.kind === 'policy' ? policyFixes : contentActions)(session, open, params),
  'textDocument/inlayHint': taskOf(contentContext, contentFeatures.inlayHint),
  'textDocument/completion': taskOf(policyContext, policyFeatures.completion),
  'textDocument/definition': taskOf(policyContext, policyFeatures.definition),
  'textDocument/references': taskOf(policyContext, policyFeatures.references),
  'textDocument/prepareRename': taskOf(policyContext, policyFeatures.prepareRename),
  'textDocument/rename': taskOf(policyContext, policyFeatures.rename),
  'textDocument/documentSymbol': taskOf(policyContext, policyFeatures.documentSymbol),
  'textDocument/documentLink': taskOf(policyContext, policyFeatures.documentLink),
};

export const resolveRemoval = taskOf(contentContext, contentFeatures.resolveRemoval);
