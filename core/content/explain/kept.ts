import type { Kept, Rewrite } from '../../judge/finding';
import { citePolicy, nameSubject, type Voice } from './words';

export function explainKept(voice: Voice, { subject, rule }: Kept): string {
  return `${voice.style.strong(`${nameSubject(voice, subject)} is kept`)} · ${citePolicy(voice, rule)}`;
}

export function explainRewrite({ style }: Voice, { text }: Rewrite): string {
  return `It is written as ${style.code(text)}, which means the same. Nothing is lost.`;
}
