// What a fix asks of the HTML. In a file with fields it is asked of each value, and edits are escaped for the file.
import {
  findRespelling,
  findTemplateLogic,
  isUnfinished,
  nameLoss,
  refusalOver,
  type Fix,
  type fixFromScanned,
  type Respelling,
  type TemplateLogic,
} from '../../../core/for-content';
import { isDropped, type Finding } from '../../../core/judge/finding';
import type { Span } from '../../../core/text/span';
import { valueAt, type CheckedValue } from '../../workspace/fields/check-fields';
import { removalFrom } from '../../workspace/fields/edits';
import { findingInFile, fixInFile, offsetInValue } from '../../workspace/fields/value';
import type { ContentContext } from '../plumbing/contexts';

/** The value that a finding of the file lies in, and the finding with that value's offsets. */
function inItsValue({ values }: ContentContext, finding: Finding): [CheckedValue, Finding] | undefined {
  const around = values && valueAt(values, finding.start);
  if (!around) return undefined;
  const inValue = ({ start, end }: Span): Span => ({
    start: offsetInValue(around.value, start),
    end: offsetInValue(around.value, end),
  });
  return [around, { ...finding, ...inValue(finding), focus: finding.focus && inValue(finding.focus) }];
}

/** The HTML that a finding of the file is about, and the finding in it. */
function htmlAround(context: ContentContext, finding: Finding): [string, Finding] {
  const found = inItsValue(context, finding);
  return found ? [found[0].value.html.text, found[1]] : [context.document.getText(), finding];
}

export const nameLossIn = (context: ContentContext, loss: Finding): string =>
  nameLoss(...htmlAround(context, loss));

export function respellIn(context: ContentContext, finding: Finding): Respelling | undefined {
  const [html, inHtml] = htmlAround(context, finding);
  const respelling = findRespelling(html, context.policy, inHtml);
  const value = inItsValue(context, finding)?.[0].value;
  if (!respelling || !value) return respelling;
  const fix = fixInFile(value, { edits: respelling.edits });
  return 'refusal' in fix ? undefined : { ...respelling, edits: fix.edits };
}

/** The file around the values is no template, whatever braces it has. */
export const logicIn = ({ values, document }: ContentContext): TemplateLogic | undefined =>
  values ? undefined : findTemplateLogic(document.getText());

export function hasUnfinished({ values, document, findings }: ContentContext): boolean {
  const texts = values?.map(({ value, checked }) => [value.html.text, checked.findings] as const);
  return (texts ?? [[document.getText(), findings]]).some(([html, found]) =>
    found.some((loss) => isUnfinished(html, loss)),
  );
}

/** `losses` have the file's offsets. Each value is fixed as far as it can be. */
export function removeFromValues(
  values: readonly CheckedValue[],
  losses: readonly Finding[],
  repair: typeof fixFromScanned,
): Fix {
  const starts = new Set(losses.map(({ start }) => start));
  const fixes = values.flatMap(({ value, checked }) => {
    const chosen = checked.findings.filter(
      (each) => isDropped(each) && starts.has(findingInFile(value, each).start),
    );
    return chosen.length > 0 ? removalFrom(value, checked, chosen, repair) : [];
  });
  const edits = fixes.flatMap((fix) => ('edits' in fix ? fix.edits : []));
  const left = fixes.flatMap((fix) => fix.left ?? []);
  if (left.length === 0) return edits.length === 0 && fixes[0] ? fixes[0] : { edits };
  return edits.length === 0 ? refusalOver(left) : { edits, left };
}
