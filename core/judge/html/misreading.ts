// Allowed markup that a browser would read as more than it is. These guards hold in every mode, even against the server.
import { byTagName } from '../../html/by-tag-name';
import { RAW_TEXT_ELEMENTS, TEXT_ONLY_ELEMENTS } from '../../html/elements';
import { findEndOfText } from '../../html/raw-text';
import { Source } from '../../html/source';
import type { Element } from '../../html/tree';
import { makeFinding } from '../finding';
import { tagLoss, type TagLoss } from './tag-loss';
import type { ScanState } from './state';

/** Bits for the kept elements around a node that change how a browser reads it. */
export const Within = { textOnly: 1, foreign: 2, select: 4, svgShapes: 8 } as const;

const SVG_GROUPS = /^(?:svg|a|g|defs|symbol|pattern|mask|marker|switch|clippath)$/;

const holdsOnlyText = byTagName((name) => TEXT_ONLY_ELEMENTS.has(name));

export function surroundingsInside(name: string, surroundings: number): number {
  if (name === 'svg' && surroundings === 0) return Within.foreign | Within.svgShapes;
  const inside =
    surroundings & Within.svgShapes && !SVG_GROUPS.test(name)
      ? surroundings & ~Within.svgShapes
      : surroundings;
  if (name === 'math' || name === 'svg') return inside | Within.foreign;
  if (name === 'select' || name === 'frameset') return inside | Within.select;
  return holdsOnlyText(name) ? inside | Within.textOnly : inside;
}

export function findMisreading(element: Element, surroundings: number): TagLoss | undefined {
  const { name } = element;
  if (name === 'image' && !(surroundings & Within.svgShapes)) {
    return tagLoss(name, 'filter', 'browser-would-misread', 'outside <svg>, a browser reads it as <img>');
  }
  if (name === 'plaintext') {
    return tagLoss(
      name,
      'filter',
      'browser-would-misread',
      'it has no end, so it would swallow the rest of the page',
    );
  }
  if (name === 'script' && element.namespace === 'html' && !isScriptReadAsWritten(element, surroundings)) {
    return tagLoss(
      name,
      'remove',
      'browser-would-misread',
      'a browser would not read its text as one script',
    );
  }
  return undefined;
}

function isScriptReadAsWritten({ children }: Element, surroundings: number): boolean {
  const text = children.map((child) => (child.kind === 'text' ? child.data : '')).join('');
  if (surroundings !== 0) return !text.includes('<');
  return findEndOfText(new Source(`${text}</script>`), 0, 'script', 'script') === text.length;
}

/** The content of `noscript` and its kin is not scanned, so its markup is only ever written as text. */
export function noteEscapedMarkup(state: ScanState, { name, namespace, children }: Element): void {
  // Some parsers do read it as markup, and then no raw text fills the element.
  const text = children.length === 1 ? children[0] : undefined;
  if (text?.kind !== 'text' || text.form !== 'raw' || namespace !== 'html') return;
  if (!RAW_TEXT_ELEMENTS.has(name) || name === 'script' || name === 'style' || !text.data.includes('<'))
    return;
  const message = `The markup inside <${name}> is written as text: AntiSamy does not read it as tags.`;
  state.findings.push(
    makeFinding('tag-encoded', 'encoded', text, message, { kind: 'other', name: `text in <${name}>` }),
  );
}
