import type { Location, ReferenceParams } from 'vscode-languageserver';
import { findReferences } from '../../../core/authoring/references';
import type { PolicyContext } from '../plumbing/contexts';

export function references(
  { sources, file, document, locator }: PolicyContext,
  { position, context }: ReferenceParams,
): Location[] {
  const places = findReferences(sources, file, document.offsetAt(position), context.includeDeclaration);
  return places.map((place) => locator.locate(place));
}
