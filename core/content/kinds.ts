import type { Finding, Subject } from '../judge/finding';
import { excerpt, quote } from '../text/quote';

/** Equal for losses that a user would call the same: one code about one tag, attribute or property. */
export function kindOfLoss(loss: Finding): string {
  const name = nameInKind(loss);
  return name === undefined ? loss.code : `${loss.code} ${name}`;
}

/** What tells apart the kinds of one code, if anything does. */
export function nameInKind({ code, subject }: Finding): string | undefined {
  if (subject.kind === 'tag') return subject.tag;
  if (subject.kind === 'attribute') return subject.attribute;
  if (subject.kind === 'css-declaration') return subject.property;
  return subject.kind === 'other' && code === 'css-at-rule-removed' ? subject.name : undefined;
}

/** The tag that a loss is about, which a refused attribute can take with it. */
export function lostTag(html: string, { start, subject }: Finding): string | undefined {
  if (subject.kind === 'tag') return subject.tag;
  const takesTheTag =
    subject.kind === 'attribute' && html[start] === '<' && !subject.attribute.startsWith('<');
  return takesTheTag ? subject.tag : undefined;
}

/** Such as `<u>`, `onclick` or `@media`. */
export function nameSubject(subject: Subject): string {
  if (subject.kind === 'tag') return `<${excerpt(subject.tag)}>`;
  if (subject.kind === 'attribute') return excerpt(subject.attribute);
  if (subject.kind === 'css-declaration') return excerpt(subject.property);
  if (subject.kind === 'other') return excerpt(subject.name);
  return { 'css-selector': 'selector', 'css-media': '@media', 'css-import': '@import' }[subject.kind];
}

/** A few words for a menu, such as `the onclick attribute`. */
export function nameLoss(html: string, loss: Finding): string {
  const { subject, effect } = loss;
  const tag = lostTag(html, loss);
  if (tag !== undefined)
    return `the <${excerpt(tag, 30)}> ${effect === 'removed' && loss.code !== 'stray-tag' ? 'element' : 'tag'}`;
  if (subject.kind === 'attribute') return `the ${excerpt(subject.attribute, 30)} attribute`;
  if (subject.kind === 'css-declaration') return `the ${excerpt(subject.property, 30)} declaration`;
  return quote(html.slice(loss.start, loss.end).slice(0, 200).replace(/\s+/g, ' '), 30);
}

/** Whether a loss is as long as it is only because the author has not typed its end yet. */
export function isUnfinished(html: string, loss: Finding): boolean {
  if (loss.effect !== 'removed') return false;
  const text = html.slice(loss.start, loss.end).toLowerCase();
  if (text.startsWith('<!--')) return loss.end === html.length && !/--!?>$/.test(text);
  if (loss.code === 'markup-removed') return loss.end === html.length && !/^<[!?][^<]*>$/.test(text);
  const tag = lostTag(html, loss);
  if (tag === undefined) return false;
  const isOneTag = /^<(?:[^>"']|"[^"]*"|'[^']*')*>$/.test(text);
  return !isOneTag && !text.startsWith(`</${tag}`, text.lastIndexOf('<'));
}
