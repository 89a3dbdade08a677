// Fixes that several checks offer.
import { quote } from '../../text/quote';
import { findDirective, type DirectiveName } from '../directives';
import { insertInto, removeElement, setAttribute, type FileEdit } from '../edits';
import { valueOf, type XmlElement } from '../xml';
import type { PolicyFix } from './check';
import type { CheckContext } from './context';

export const fix = (title: string, ...edits: FileEdit[]): PolicyFix => ({ title, edits });

/** No fix without a suggestion. */
export function changeTo(
  element: XmlElement,
  attribute: string,
  suggestion: string | undefined,
): PolicyFix[] {
  return suggestion === undefined
    ? []
    : [fix(`Change to ${quote(suggestion)}`, setAttribute(element, attribute, suggestion))];
}

export const removal = (element: XmlElement, what: string): PolicyFix =>
  fix(`Remove ${what}`, removeElement(element));

/** The `<directive>` that decides, if there is one. */
export function directiveElement(context: CheckContext, name: DirectiveName): XmlElement | undefined {
  return context
    .ofKind('directive')
    .findLast((element) => findDirective(valueOf(element, 'name'), context.traits) === name);
}

/** Changes the directive where it is set, or adds it to the main file. */
export function setDirective(context: CheckContext, name: DirectiveName, value: string): PolicyFix[] {
  const [existing, { root }] = [directiveElement(context, name), context.sources.main];
  const edit = existing
    ? setAttribute(existing, 'value', value)
    : root && insertInto(root, 'directives', { name: 'directive', attributes: { name, value } });
  return edit ? [fix(`Set ${name} to ${value}`, edit)] : [];
}
