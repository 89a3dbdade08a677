import type { Hover, HoverParams } from 'vscode-languageserver';
import {
  explainAt,
  markdownStyle,
  plainStyle,
  type ExplainContext,
  type Explanation,
  type Locate,
} from '../../../core/for-content';
import type { ScanDetails } from '../../../core/judge/finding';
import { scanAnySize } from '../../../core/scan';
import { valueAt, type CheckedValue } from '../../workspace/fields/check-fields';
import { offsetInValue, spanInFile } from '../../workspace/fields/value';
import type { ContentContext } from '../plumbing/contexts';
import { rangeOf } from '../plumbing/positions';

function explainInValue(
  around: CheckedValue | undefined,
  offset: number,
  context: ExplainContext,
): Explanation | undefined {
  if (!around) return undefined;
  const { value, checked } = around;
  const html = value.html.text;
  const details = (): ScanDetails =>
    scanAnySize(html, checked.policy, { details: true }).details ?? { kept: [], rewrites: [] };
  const explanation = explainAt(
    { html, findings: checked.findings, details },
    offsetInValue(value, offset),
    context,
  );
  return explanation && { ...explanation, ...spanInFile(value, explanation) };
}

export function contentHover(context: ContentContext, { position }: HoverParams): Hover | undefined {
  const { document, client, locator, policy, policyInfo, sources, findings } = context;
  const locate: Locate = (place) => {
    const { uri, range } = locator.locate(place);
    return { uri, line: range.start.line + 1 };
  };
  const style = (client.markdownHover ? markdownStyle : plainStyle)(locate);
  const explaining = { policy, sources, policyName: policyInfo.name, style };
  const offset = document.offsetAt(position);
  const explanation = context.values
    ? explainInValue(valueAt(context.values, offset), offset, explaining)
    : explainAt({ html: document.getText(), findings, details: () => context.details() }, offset, explaining);
  return (
    explanation && {
      contents: { kind: client.markdownHover ? 'markdown' : 'plaintext', value: explanation.text },
      range: rangeOf(document, explanation),
    }
  );
}
