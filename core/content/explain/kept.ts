import { escapeText, escapingFor } from '../../html/escape';
import type { Kept, Rewrite } from '../../judge/finding';
import { citePolicy, nameSubject, type Voice } from './words';

export function explainKept(voice: Voice, { subject, rule }: Kept): string {
  return `${voice.style.strong(`${nameSubject(voice, subject)} is kept`)} · ${citePolicy(voice, rule)}`;
}

export function explainRewrite(voice: Voice, { text }: Rewrite, source: string): string {
  const cause = explainLetters(voice, source, text);
  return `It is written as ${voice.style.code(text)}, which means the same. Nothing is lost.${cause}`;
}

const LETTER_BY_NAME = /&(?!amp;|lt;|gt;|quot;)[a-z]\w+;/i;

/** Names the directive that chooses between `ü` and `&uuml;`, where it has. */
function explainLetters({ policy, style }: Voice, source: string, written: string): string {
  const { directives, directivePlaces, traits } = policy;
  const place = directivePlaces.entityEncodeIntlChars;
  const directive = style.code('entityEncodeIntlChars') + (place ? ` at ${style.place(place)}` : '');
  const isOn = directives.entityEncodeIntlChars;
  if (LETTER_BY_NAME.test(written)) {
    return isOn
      ? ` The directive ${directive} asks for that.`
      : ` ${style.text(traits.software)} does that whatever ${directive} says.`;
  }
  const wouldKeep =
    escapeText(written, escapingFor({ faithful: true, namesLetters: true, xhtml: false })) === source;
  const isActedOn = traits.fixedDirectives.entityEncodeIntlChars === undefined;
  return wouldKeep && isActedOn && !isOn
    ? ` With the directive ${directive} on, it stays ${style.code(source)}.`
    : '';
}
