import { VOID_ELEMENTS } from '../../../html/elements';
import type { Element } from '../../../html/tree';
import { makeFinding } from '../../../judge/finding';
import { reportTagLoss, type TagLoss } from '../../../judge/html/tag-loss';
import { Within } from '../../../judge/html/misreading';
import type { ScanState } from '../../../judge/html/state';
import { CLOSED_BY_WHAT_FOLLOWS } from '../../../policy/built-in';
import { excerpt } from '../../../text/quote';
import { selfClosesInJava, type JavaLayout } from '../write/elements';
import { countImplied } from './errors';

/** `action` is `remove` for an element that was written empty, and `filter` for one whose content has its own marks. */
export function reportEmpty(state: ScanState, element: Element, action: 'remove' | 'filter'): void {
  const { name } = element;
  const isEmptyStyle = name === 'style' && action === 'filter';
  const reason = isEmptyStyle
    ? 'no CSS is left in it'
    : `${action === 'remove' ? 'it is empty' : 'nothing is left in it'}, and allowed-empty-tags does not list it`;
  const loss: TagLoss = {
    action,
    code: 'empty-element-removed',
    message: `<${excerpt(name)}> is removed: ${reason}.`,
    subject: { kind: 'tag', tag: name },
    rule: isEmptyStyle ? undefined : state.policy.allowedEmptyTags.place,
  };
  if (!element.tag || element.reopened) countImplied(state, element, loss);
  else reportTagLoss(state, element, loss, element.closedBy);
}

export function warnOfSelfClosing(
  state: ScanState,
  layout: JavaLayout,
  element: Element,
  surroundings: number,
): void {
  const { name, tag } = element;
  if (!tag || !selfClosesInJava(layout, element, false)) return;
  if (
    VOID_ELEMENTS.has(name) ||
    CLOSED_BY_WHAT_FOLLOWS.has(name) ||
    name === 'svg' ||
    name === 'math' ||
    surroundings & Within.foreign
  )
    return;
  const message =
    `Java writes this empty element as <${excerpt(name)}/>, which a browser leaves open, so it swallows what follows. ` +
    'Give it content, or list it in require-closing-tags.';
  const rule = state.policy.requireClosingTags.place ?? state.policy.allowedEmptyTags.place;
  const span = { start: tag.start, end: tag.end };
  state.findings.push(
    makeFinding('java-self-closes', 'none', span, message, { kind: 'tag', tag: name }, { rule }),
  );
}
