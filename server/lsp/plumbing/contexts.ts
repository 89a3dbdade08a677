// What the handler of a request is told about the policy or the content that it is asked about.
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { TemplateLogic } from '../../../core/for-content';
import type { Finding, ScanDetails } from '../../../core/judge/finding';
import type { Policy } from '../../../core/policy/model';
import type { PolicySources } from '../../../core/policy/sources';
import type { PolicyInfo } from '../../protocol';
import type { CheckedValue } from '../../workspace/fields/check-fields';
import type { ClientAbilities } from './client-abilities';
import { folderFixesFor, type PlacedFix } from './folder-fixes';
import type { Locator } from './locator';
import { findMisreading } from './misreading';
import { doubtOfKind, type OpenDocument } from './open-document';
import type { DocumentTask } from './runner/job';
import { policyInfoOf, scanContent } from './scan-content';
import type { Session } from './session';

interface DocumentContext {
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
  /** Set for a file with fields, where the document's text is not the HTML. */
  readonly values: readonly CheckedValue[] | undefined;
  /** Set for a template that the editor shows no marks in. */
  readonly template: TemplateLogic | undefined;
  /** Why the file may not be HTML at all, as a clause. */
  doubtOfKind(): string | undefined;
  /** Sentences on what saving it would change unasked. */
  misreading(): string | undefined;
  folderFixes(): PlacedFix[];
  /** Costs another scan. */
  details(): ScanDetails;
}

export function policyContext(session: Session, open: OpenDocument): PolicyContext | undefined {
  if (open.kind !== 'policy') return undefined;
  const { document } = open;
  const { policyFile, file } = session.workspace.policyContextFor(open.file);
  const locator = session.locator(policyFile.texts).prefer(file, document);
  return { document, client: session.client, locator, file, sources: policyFile.sources };
}

function contentContext(session: Session, open: OpenDocument): ContentContext | undefined {
  if (open.kind !== 'content' || session.workspace.leftOutBy(open.file)) return undefined;
  const checked = scanContent(session, open, { wantsOutput: false });
  if (checked.status !== 'ready') return undefined;
  return {
    document: open.document,
    client: session.client,
    locator: session.locator(checked.policyFile.texts),
    policy: checked.policy,
    policyInfo: policyInfoOf(session, checked.selection, checked.warnings),
    sources: checked.policyFile.sources,
    findings: checked.findings,
    values: checked.fields?.values,
    template: session.unnamedTemplate(open),
    doubtOfKind: () => doubtOfKind(session.workspace, open),
    misreading: () => findMisreading(open),
    folderFixes: () => folderFixesFor(session, open.file),
    details: () => {
      const detailed = scanContent(session, open, { details: true, wantsOutput: false });
      return (detailed.status === 'ready' && detailed.result.details) || { kept: [], rewrites: [] };
    },
  };
}

/** Makes a task that gives null for any document but a policy. */
export function onPolicy<Params, Result>(
  handler: (context: PolicyContext, params: Params) => Result,
): DocumentTask<Params, NonNullable<Result> | null> {
  return (session, open, params) => {
    const context = policyContext(session, open);
    return (context && handler(context, params)) ?? null;
  };
}

/** Makes a task that gives null for any document but content that has marks. */
export function onContent<Params, Result>(
  handler: (context: ContentContext, params: Params) => Result,
): DocumentTask<Params, NonNullable<Result> | null> {
  return onContentOrTemplate((context, params: Params) =>
    context.template ? null : handler(context, params),
  );
}

export function onContentOrTemplate<Params, Result>(
  handler: (context: ContentContext, params: Params) => Result,
): DocumentTask<Params, NonNullable<Result> | null> {
  return (session, open, params) => {
    const context = contentContext(session, open);
    return (context && handler(context, params)) ?? null;
  };
}
