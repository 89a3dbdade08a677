import { SaxesParser } from 'saxes';
import { LIMITS } from '../../limits';
import type { Span } from '../../text/span';
import type { LoadingTraits } from '../loading-traits';
import { explainFault, refuseDoctype, type OpenTag } from './explain-fault';
import type { XmlFault } from './tree';

/** A text that is too long to be read at all. */
export function findExcess({ length }: string): XmlFault | undefined {
  const { most, unit } = LIMITS.policyLength;
  if (length <= most) return undefined;
  const message = `The policy has ${length} ${unit}, and the limit is ${most}.`;
  return { kind: 'limit', start: 0, end: 1, message };
}

/** The first fault against well-formedness. */
export function findFault(
  text: string,
  declaration: Span | undefined,
  traits?: LoadingTraits,
): XmlFault | undefined {
  const parser = new SaxesParser({ position: false });
  const open: OpenTag[] = [];
  let lastClosed: OpenTag | undefined;
  let lastTagEnd = 0;
  let fault: XmlFault | undefined;
  const stop = (found: XmlFault): never => {
    fault = found;
    throw new Error(found.message);
  };

  parser.on('doctype', (content) => {
    const declaresNothing = /^\s+[^\s[]+\s*$/.test(content);
    if (!declaresNothing || !traits?.allowsDoctype) stop(refuseDoctype(text, parser.position));
  });
  parser.on('opentag', ({ name, attributes }) => {
    lastTagEnd = parser.position;
    const start = text.lastIndexOf('<', lastTagEnd - 1) + 1;
    const tag = { name, start, end: start + name.length };
    const tooMany = (what: string, { most }: { most: number }): never =>
      stop({ start, end: tag.end, kind: 'limit', message: `This element has more than ${most} ${what}.` });
    if (open.push(tag) > LIMITS.nestingDepth.most)
      tooMany('levels of nesting around it', LIMITS.nestingDepth);
    const names = Object.keys(attributes);
    if (names.length > LIMITS.attributesPerTag.most) tooMany('attributes', LIMITS.attributesPerTag);
    // saxes takes U+FEFF and U+1680 for letters, where fast-xml-parser would end the name.
    if (/\s/.test(name + names.join('')))
      stop({
        start,
        end: tag.end,
        kind: 'malformed',
        message: 'A name in this tag holds an invisible or space character.',
      });
  });
  parser.on('closetag', () => (lastClosed = open.pop()));
  parser.on('error', ({ message }) =>
    stop(
      explainFault(text, {
        message,
        offset: Math.min(parser.position, text.length),
        lastTagEnd,
        open,
        lastClosed,
      }),
    ),
  );

  try {
    // saxes would pair a lone surrogate with whatever follows it, even a `<`.
    parser.write(withDeclarationFirst(text, declaration).replace(/\p{Surrogate}/gu, '\0')).close();
  } catch (error) {
    if (!fault) throw error;
  }
  return fault;
}

/** A late declaration has a check of its own. The swap keeps every offset behind it. */
function withDeclarationFirst(text: string, declaration: Span | undefined): string {
  if (!declaration || declaration.start === 0) return text;
  const { start, end } = declaration;
  return text.slice(start, end) + text.slice(0, start).replace(/\s/g, ' ') + text.slice(end);
}
