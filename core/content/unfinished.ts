import type { Finding } from '../judge/finding';
import { lostTag } from './kinds';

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
