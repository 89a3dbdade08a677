import type { DocumentLink } from 'vscode-languageserver';
import { findLinks } from '../../../core/authoring/links';
import type { PolicyContext } from '../plumbing/contexts';
import { rangeOf } from '../plumbing/positions';

export function documentLink({ sources, file, document, locator }: PolicyContext): DocumentLink[] {
  return findLinks(sources, file).map((link) => ({
    range: rangeOf(document, link),
    target: locator.uriOf(link.target),
  }));
}
