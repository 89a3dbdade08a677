import { SymbolKind, type DocumentSymbol, type SymbolInformation } from 'vscode-languageserver';
import { outline, type OutlineItem, type OutlineKind } from '../../../core/authoring/outline';
import type { PolicyContext } from '../plumbing/contexts';
import { fitKind } from '../plumbing/fit-to-client';
import { rangeOf } from '../plumbing/positions';

const KINDS: Readonly<Record<OutlineKind, SymbolKind>> = {
  section: SymbolKind.Namespace,
  include: SymbolKind.File,
  directive: SymbolKind.Key,
  regexp: SymbolKind.Constant,
  tag: SymbolKind.Class,
  attribute: SymbolKind.Field,
  property: SymbolKind.Property,
};

export function documentSymbol({
  sources,
  file,
  document,
  client,
}: PolicyContext): DocumentSymbol[] | SymbolInformation[] {
  const kindOf = ({ kind }: OutlineItem): SymbolKind =>
    fitKind(KINDS[kind], client.symbolKinds, SymbolKind.Property);
  const nested = (item: OutlineItem): DocumentSymbol => ({
    name: item.name,
    detail: item.detail,
    kind: kindOf(item),
    range: rangeOf(document, item),
    selectionRange: rangeOf(document, item.nameSpan),
    children: item.children.map(nested),
  });
  const flat = (item: OutlineItem, containerName?: string): SymbolInformation[] => [
    {
      name: item.name,
      kind: kindOf(item),
      location: { uri: document.uri, range: rangeOf(document, item) },
      containerName,
    },
    ...item.children.flatMap((child) => flat(child, item.name)),
  ];
  const items = outline(sources, file);
  return client.nestedSymbols ? items.map(nested) : items.flatMap((item) => flat(item));
}
