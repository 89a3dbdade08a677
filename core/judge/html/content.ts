// Children that are not scanned as markup: the CSS of a `<style>`, and what `truncate` cuts.
import { textNode, type Element, type Node } from '../../html/tree';
import type { TagRule } from '../../policy/model';
import { makeFinding } from '../finding';
import { reportTagLoss, tagLoss } from './tag-loss';
import type { ScanState } from './state';
import { cleanStylesheet } from './styles';

/** The CSS that stays of a `<style>`. Absent when the element goes with it. */
export function cleanCssOf(state: ScanState, style: Element): string | undefined {
  let css = '';
  for (const child of style.children) {
    const clean = child.kind === 'text' ? cleanStylesheet(state, child) : '';
    if (clean === undefined) return undefined;
    if (child.kind !== 'text') removeChild(state, child, 'markup-removed', 'a <style> holds only CSS');
    css += clean;
  }
  return css;
}

export function replaceCss(style: Element, css: string): void {
  const first = style.children.find((child) => child.kind === 'text');
  style.children = css === '' ? [] : [textNode(css, first ?? { start: 0, end: 0 })];
}

export function removeChild(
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
