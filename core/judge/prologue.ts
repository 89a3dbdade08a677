import type { Directives } from '../policy/directives';

export const HTML_DOCTYPE = [
  '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01//EN"',
  '"http://www.w3.org/TR/html4/strict.dtd">',
] as const;
export const XHTML_DOCTYPE = [
  '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN"',
  '"http://www.w3.org/TR/xhtml1/DTD/xhtml1-strict.dtd">',
] as const;
const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** The lines that the directives put before the content. */
export function prologueOf({ omitXmlDeclaration, omitDoctypeDeclaration, useXHTML }: Directives): string[] {
  const lines = omitXmlDeclaration ? [] : [XML_DECLARATION];
  if (!omitDoctypeDeclaration) lines.push((useXHTML ? XHTML_DOCTYPE : HTML_DOCTYPE).join(' '));
  return lines;
}
