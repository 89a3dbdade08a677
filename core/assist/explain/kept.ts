import type { Kept, Rewrite } from '../../scan/finding';
import { namePolicy, nameSubject, type Voice } from './words';

export function explainKept(voice: Voice, { subject, rule }: Kept): string {
  const { style } = voice;
  const place = rule ? `, at ${style.place(rule)}` : '';
  return `${style.strong(`${nameSubject(voice, subject)} is kept`)} under ${namePolicy(voice)}${place}.`;
}

export function explainRewrite({ style }: Voice, { text }: Rewrite): string {
  return `It is written as ${style.code(text)}, which means the same. Nothing is lost.`;
}
