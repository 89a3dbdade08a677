import {
  CompletionItemKind,
  CompletionItemTag,
  InsertTextFormat,
  type CompletionItem,
  type CompletionParams,
} from 'vscode-languageserver';
import { complete, type Suggestion } from '../../../core/authoring/completion';
import type { PolicyContext } from '../features';
import { rangeOf } from '../positions';

const KINDS: Readonly<Record<Suggestion['kind'], CompletionItemKind>> = {
  element: CompletionItemKind.Class,
  attribute: CompletionItemKind.Property,
  keyword: CompletionItemKind.EnumMember,
  reference: CompletionItemKind.Reference,
  name: CompletionItemKind.Value,
};

const SUGGEST_AGAIN = { title: 'Suggest', command: 'editor.action.triggerSuggest' };

export function completion(
  { sources, file, document, client }: PolicyContext,
  { position }: CompletionParams,
): CompletionItem[] {
  const found = complete(sources, file, document.offsetAt(position));
  if (!found) return [];
  const range = rangeOf(document, found);
  return found.suggestions.map(({ label, kind, text = label, detail, documentation, ...more }, index) => {
    const snippet = client.snippets ? more.snippet : undefined;
    return {
      label,
      kind: KINDS[kind],
      detail,
      documentation:
        client.markdownCompletion && documentation
          ? { kind: 'markdown', value: documentation }
          : documentation,
      tags: more.ignored ? [CompletionItemTag.Deprecated] : undefined,
      sortText: String(index).padStart(5, '0'),
      textEdit: { range, newText: snippet ?? text },
      insertTextFormat: snippet ? InsertTextFormat.Snippet : undefined,
      command: snippet && more.leadsOn ? SUGGEST_AGAIN : undefined,
    };
  });
}
