import { textNode, type Element, type Node } from '../../../html/tree';
import { makeFinding } from '../../../judge/finding';
import type { ScanState } from '../../../judge/html/state';
import { firstWithout, type Release } from '../versions';

const CONTROLS = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]+/g;

export const hasControls = (html: string): boolean => html.search(CONTROLS) >= 0;

/** Takes the characters that XML forbids out of text, unless they are written as references. */
export function stripControls(state: ScanState, { version }: Release, root: Element): void {
  const message = `The control character is removed: AntiSamy ${version} keeps none; ${firstWithout('controlsStripped')} does.`;
  const strip = (node: Node): Node => {
    if (node.kind !== 'text' || node.form !== 'decoded') return node;
    const runs = [...state.html.slice(node.start, node.end).matchAll(CONTROLS)];
    for (const { 0: run, index } of runs) {
      const span = { start: node.start + index, end: node.start + index + run.length };
      state.findings.push(
        makeFinding('markup-removed', 'removed', span, message, { kind: 'other', name: 'control character' }),
      );
    }
    const written = new Set(runs.flatMap(([run]) => run.split('')));
    const unwritten = (run: string): string =>
      run
        .split('')
        .filter((one) => !written.has(one))
        .join('');
    return runs.length === 0 ? node : textNode(node.data.replace(CONTROLS, unwritten), node, node.form);
  };
  const pending = [root];
  for (let element = pending.pop(); element; element = pending.pop()) {
    // Joining what a control character parts could make markup or CSS that no check has seen.
    if (element.name !== 'style' && element.name !== 'script') element.children = element.children.map(strip);
    for (const child of element.children) if (child.kind === 'element') pending.push(child);
  }
}
