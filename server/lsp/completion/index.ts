import {
  CompletionItemKind,
  CompletionItemTag,
  InsertTextFormat,
  type CompletionItem,
  type CompletionParams,
} from 'vscode-languageserver';
import { complete, type Suggestion } from '../../../core/for-policies';
import { fitKind, withoutMarkdown } from '../plumbing/client-abilities';
import { onPolicy, type PolicyContext } from '../plumbing/contexts';
import type { Feature } from '../plumbing/feature';
import { answerWithTask } from '../plumbing/language-request';
import { rangeOf } from '../plumbing/positions';

const KINDS: Readonly<Record<Suggestion['kind'], CompletionItemKind>> = {
  element: CompletionItemKind.Class,
  attribute: CompletionItemKind.Property,
  keyword: CompletionItemKind.EnumMember,
  reference: CompletionItemKind.Reference,
  name: CompletionItemKind.Value,
};

const SUGGEST_AGAIN = { title: 'Suggest', command: 'editor.action.triggerSuggest' };

function completion(
  { sources, file, document, client }: PolicyContext,
  { position }: CompletionParams,
): CompletionItem[] {
  const found = complete(sources, file, document.offsetAt(position));
  if (!found) return [];
  const range = rangeOf(document, found);
  const struckThrough: Partial<CompletionItem> = client.completionTags.includes(CompletionItemTag.Deprecated)
    ? { tags: [CompletionItemTag.Deprecated] }
    : { deprecated: client.deprecatedCompletions || undefined };
  return found.suggestions.map(({ label, kind, text = label, detail, documentation, ...more }, index) => {
    const snippet = client.snippets ? more.snippet : undefined;
    return {
      label,
      kind: fitKind(KINDS[kind], client.completionKinds, CompletionItemKind.Keyword),
      detail,
      documentation:
        client.markdownCompletion && documentation
          ? { kind: 'markdown', value: documentation }
          : documentation && withoutMarkdown(documentation),
      ...(more.ignored && struckThrough),
      sortText: String(index).padStart(5, '0'),
      textEdit: { range, newText: snippet ?? text },
      insertTextFormat: snippet ? InsertTextFormat.Snippet : undefined,
      command: snippet && more.leadsOn && client.triggerSuggest ? SUGGEST_AGAIN : undefined,
    };
  });
}

const task = onPolicy(completion);

export const completionFeature: Feature = {
  capabilities: () => ({ completionProvider: { triggerCharacters: ['<', '/', '"', "'"] } }),
  tasks: [task],
  listen: (server) => answerWithTask(server, 'textDocument/completion', task),
};
