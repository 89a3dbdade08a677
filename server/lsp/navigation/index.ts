import type { DefinitionParams, DocumentLink, Location, ReferenceParams } from 'vscode-languageserver';
import { findDefinition, findLinks, findReferences } from '../../../core/authoring/navigation';
import { onPolicy, type PolicyContext } from '../plumbing/contexts';
import type { Feature } from '../plumbing/feature';
import { answerWithTask } from '../plumbing/language-request';
import { rangeOf } from '../plumbing/positions';
import type { DocumentTask } from '../plumbing/runner/job';
import { documentSymbol } from './outline';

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
