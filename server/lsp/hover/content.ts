import type { Hover, HoverParams } from 'vscode-languageserver';
import { explainAt } from '../../../core/content/explain';
import { markdownStyle, plainStyle, type Locate } from '../../../core/content/explain/styles';
import type { ContentContext } from '../plumbing/contexts';
import { rangeOf } from '../plumbing/positions';

export function contentHover(context: ContentContext, { position }: HoverParams): Hover | undefined {
  const { document, client, locator, policy, policyInfo, sources, findings } = context;
  const locate: Locate = (place) => {
    const { uri, range } = locator.locate(place);
    return { uri, line: range.start.line + 1 };
  };
  const explanation = explainAt(
    { html: document.getText(), findings, details: () => context.details() },
    document.offsetAt(position),
    {
      policy,
      sources,
      policyName: policyInfo.name,
      style: (client.markdownHover ? markdownStyle : plainStyle)(locate),
    },
  );
  return (
    explanation && {
      contents: { kind: client.markdownHover ? 'markdown' : 'plaintext', value: explanation.text },
      range: rangeOf(document, explanation),
    }
  );
}
