// Children that are not scanned as markup: the CSS of a `<style>`, and what `truncate` cuts.
import type { TagRule } from '../../policy/model';
import { makeFinding } from '../make-finding';
import { textNode, type Element, type Node } from '../parse/tree';
import { reportTagLoss, tagLoss } from './fate';
import type { ScanState } from './state';
import { cleanStylesheet } from './styles';

const PLAIN_CSS = /^[\w\t\n {}:;.,#%>*-]*$/;

/** Gives whether the element stays. */
export function cleanStyleContent(state: ScanState, style: Element, { action }: TagRule): boolean {
  const { emptyStyle } = state.mode;
  const written = style.children;
  const first = written.find((child) => child.kind === 'text');
  const findingCount = state.findings.length;
  let css = '';
  for (const child of written) {
    const clean = child.kind === 'text' ? cleanStylesheet(state, child) : '';
    if (clean === undefined) return false;
    if (child.kind !== 'text') removeChild(state, child, 'markup-removed', 'a <style> holds only CSS');
    css += clean;
  }
  // Java leaves a truncated stylesheet as it is, and so can we when it is plain and loses nothing.
  const staysAsWritten =
    action === 'truncate' && state.mode.predictsJava && state.findings.length === findingCount;
  if (staysAsWritten && PLAIN_CSS.test(first?.data ?? '')) return true;
  if (css === '' && written.length > 0 && emptyStyle === 'holds-comment') css = '/* */';
  style.children = css === '' ? [] : [textNode(css, first ?? { start: 0, end: 0 })];
  return css !== '' || emptyStyle !== 'goes' || action === 'truncate';
}

export function keepDirectText(state: ScanState, element: Element, tagRule: TagRule): void {
  const reason = `the action for <${tagRule.name}> is "truncate", which in ${state.policy.mode} keeps only its own text`;
  element.children = element.children.filter((child) => {
    const stays = child.kind === 'text' && child.form !== 'cdata';
    if (!stays) removeChild(state, child, 'tag-truncated', reason, tagRule);
    return stays;
  });
}

function removeChild(
  state: ScanState,
  child: Node,
  code: 'markup-removed' | 'tag-truncated',
  reason: string,
  tagRule?: TagRule,
): void {
  const rule = tagRule?.place;
  if (child.kind === 'element')
    return reportTagLoss(state, child, tagLoss(child.name, 'remove', code, reason, rule));
  const name = child.kind === 'text' ? 'CDATA section' : child.kind;
  const message = `The ${name} is removed: ${reason}.`;
  state.findings.push(makeFinding(code, 'removed', child, message, { kind: 'other', name }, { rule }));
}
