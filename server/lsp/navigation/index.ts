import {
  SymbolKind,
  type DefinitionParams,
  type DocumentLink,
  type DocumentSymbol,
  type Location,
  type ReferenceParams,
  type SymbolInformation,
} from 'vscode-languageserver';
import {
  findDefinition,
  findLinks,
  findReferences,
  outline,
  type OutlineItem,
  type OutlineKind,
} from '../../../core/for-policies';
import { fitKind } from '../plumbing/client-abilities';
import { onPolicy, type PolicyContext } from '../plumbing/contexts';
import type { Feature } from '../plumbing/feature';
import { answerWithTask } from '../plumbing/language-request';
import { rangeOf } from '../plumbing/positions';
import type { DocumentTask } from '../plumbing/runner/job';

const KINDS: Readonly<Record<OutlineKind, SymbolKind>> = {
  section: SymbolKind.Namespace,
  include: SymbolKind.File,
  directive: SymbolKind.Key,
  regexp: SymbolKind.Constant,
  tag: SymbolKind.Class,
  attribute: SymbolKind.Field,
  property: SymbolKind.Property,
};

function documentSymbol({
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

function definition(
  { sources, file, document, locator }: PolicyContext,
  { position }: DefinitionParams,
): Location | undefined {
  const place = findDefinition(sources, file, document.offsetAt(position));
  return place && locator.locate(place);
}

function references(
  { sources, file, document, locator }: PolicyContext,
  { position, context }: ReferenceParams,
): Location[] {
  const places = findReferences(sources, file, document.offsetAt(position), context.includeDeclaration);
  return places.map((place) => locator.locate(place));
}

function documentLink({ sources, file, document, locator }: PolicyContext): DocumentLink[] {
  return findLinks(sources, file).map((link) => ({
    range: rangeOf(document, link),
    target: locator.uriOf(link.target),
  }));
}

const TASKS: Readonly<Record<string, DocumentTask>> = {
  'textDocument/definition': onPolicy(definition),
  'textDocument/references': onPolicy(references),
  'textDocument/documentSymbol': onPolicy(documentSymbol),
  'textDocument/documentLink': onPolicy(documentLink),
};

export const navigationFeature: Feature = {
  capabilities: ({ textDocument }) => ({
    definitionProvider: true,
    referencesProvider: true,
    documentSymbolProvider: textDocument?.documentSymbol?.labelSupport ? { label: 'AntiSamy' } : true,
    documentLinkProvider: {},
  }),
  tasks: Object.values(TASKS),
  listen(server) {
    for (const [method, task] of Object.entries(TASKS)) answerWithTask(server, method, task);
  },
};
