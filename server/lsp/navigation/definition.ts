import type { DefinitionParams, Location } from 'vscode-languageserver';
import { findDefinition } from '../../../core/authoring/definition';
import type { PolicyContext } from '../plumbing/contexts';

export function definition(
  { sources, file, document, locator }: PolicyContext,
  { position }: DefinitionParams,
): Location | undefined {
  const place = findDefinition(sources, file, document.offsetAt(position));
  return place && locator.locate(place);
}
