// Plainer forms of an answer, for editors that did not ask for the rich one.
import type { Diagnostic } from 'vscode-languageserver';
import type { ClientAbilities } from './client-abilities';

/** The protocol's first version had 18 kinds of completion, and as many of symbol. */
const FIRST_KINDS = 18;

export function fitKind<Kind extends number>(
  kind: Kind,
  known: readonly number[] | undefined,
  plainer: Kind,
): Kind {
  return kind <= FIRST_KINDS || known?.includes(kind) ? kind : plainer;
}

export function fitDiagnostic(diagnostic: Diagnostic, client: ClientAbilities): Diagnostic {
  const tags = diagnostic.tags?.filter((tag) => client.diagnosticTags.includes(tag));
  return {
    ...diagnostic,
    tags: tags?.length ? tags : undefined,
    codeDescription: client.codeDescriptions ? diagnostic.codeDescription : undefined,
    relatedInformation: client.relatedInformation ? diagnostic.relatedInformation : undefined,
  };
}

/** In order: a code block, an escape, inline code, strong text and a link. */
const MARKUP =
  /^(`{3,})\w*\n([^]*?)\n\1$|\\([!-/:-@[-`{-~])|(`+)(?!`)(.+?)(?<!`)\4(?!`)|\*\*(.+?)\*\*|\[([^\]\n]+)\]\([^)\s]+\)/gm;

/** Knows the markup that our own hovers and the descriptions of HTML and CSS use. Code stays as it is. */
export function withoutMarkdown(markdown: string): string {
  return markdown.replace(MARKUP, (...groups: (string | undefined)[]) => {
    const [, , block, escaped, , code, strong, label] = groups;
    return block ?? escaped ?? code?.replace(/^ (.+) $/, '$1') ?? withoutMarkdown(strong ?? label ?? '');
  });
}
