import { quote } from '../../text/quote';
import type { PolicyCheck, Problem } from '../checks/check';
import { fix } from '../checks/fixes';
import { rejects } from '../checks/wording';
import { emptyElement, replaceIn, setAttribute } from '../edits';
import { GRAMMAR } from '../grammar';
import { withOwnLines } from '../layout';
import { isBound } from '../references';
import type { Traits } from '../traits';
import { attributeOf, placeOf, type XmlElement } from '../xml';
import { textRunsOf, type TextRun } from '../xml/content';

function inEmptyElement(
  element: XmlElement,
  runs: readonly TextRun[],
  first: TextRun,
  traits: Traits,
): Problem {
  const text = first.value.trim();
  const isAllThereIs = first.start === element.startTag.end && first.end === element.endTag?.start;
  const emptying = isAllThereIs ? [emptyElement(element)] : runs.map((run) => replaceIn(element, run, ''));
  const isValue =
    text !== '' &&
    !attributeOf(element, 'value') &&
    GRAMMAR[element.kind ?? 'include'].attributes.some(({ name }) => name === 'value');
  return {
    ...placeOf(element, text === '' ? element.nameSpan : first),
    message: isValue
      ? `${quote(text)} is not read${traits.policyReader === 'search' ? '' : `, and ${rejects(traits)} it`}: it belongs in value="…".`
      : `${rejects(traits)} anything inside <${element.name}>${traits.policyReader === 'schema' ? ', even whitespace' : ''}.`,
    fixes: [
      isValue
        ? fix('Move the text into value', setAttribute(element, 'value', text), ...emptying)
        : fix(`Empty the <${element.name}>`, ...emptying),
    ],
  };
}

function betweenElements(element: XmlElement, run: TextRun, traits: Traits): Problem {
  const { text } = element.document;
  const source = text.slice(run.start, run.end);
  const visible = source.replace(/^[ \t\r\n]+/, '');
  const start = run.end - visible.length;
  // Not trimEnd: a no-break space is text to XML.
  const span = { start, end: start + (/^[^]*[^ \t\r\n]/.exec(visible)?.[0].length ?? 0) };
  const words = text.slice(span.start, span.end);
  const fixes = [fix('Remove the text', replaceIn(element, withOwnLines(text, span), ''))];
  if (/\w/.test(words) && !words.includes('--'))
    fixes.unshift(fix('Make it a comment', replaceIn(element, span, `<!-- ${words} -->`)));
  const what =
    words.trim() === ''
      ? 'a space that XML counts as text, such as a no-break space,'
      : `the text ${quote(words, 30)}`;
  return { ...placeOf(element, span), message: `${rejects(traits)} ${what} in <${element.name}>.`, fixes };
}

/** Binding reads text after the first tag to encode as one more. */
const isTakenForTag = (element: XmlElement, { start }: TextRun): boolean =>
  isBound(element) && element.kind === 'tags-to-encode' && element.children.some(({ end }) => end <= start);

export const strayText: PolicyCheck = {
  code: 'stray-text',
  severity: 'schema',
  summary:
    'There is text where only elements may stand, often a leftover `>` or `-->`. A value written as text, as in `<literal>left</literal>`, is not read.',
  *run({ elements, traits }) {
    for (const element of elements) {
      const content = element.kind && element.endTag && GRAMMAR[element.kind].content;
      if (content === 'elements' && traits.policyReader !== 'search')
        for (const run of textRunsOf(element).filter((each) => !isTakenForTag(element, each)))
          yield betweenElements(element, run, traits);
      if (content !== 'empty' || element.children.length > 0) continue;
      const runs = textRunsOf(element, traits.policyReader === 'schema');
      if (runs[0])
        yield inEmptyElement(element, runs, runs.find(({ value }) => value.trim() !== '') ?? runs[0], traits);
    }
  },
};
