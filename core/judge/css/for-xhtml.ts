// Under `useXHTML`, some servers write a stylesheet for an XML parser. An HTML page takes that text as it stands.
import { escapeText } from '../../html/escape';
import { excerpt } from '../../text/quote';
import type { Span } from '../../text/span';
import { makeFinding, type Subject } from '../finding';
import type { Sheet } from './sheet';

/** Takes each selector and declaration of a stylesheet that stays, in order, and what is written for it. */
export function warnOfXhtml(sheet: Sheet, span: Span, written: string, subject: Subject): void {
  const { traits, context, warnings } = sheet;
  const warn = (what: string, how: string): void => {
    const message = `${what} in an HTML page: with useXHTML, ${traits.cssVariant.name} ${how}, which only XHTML undoes. Turn useXHTML off.`;
    const rule = context.policy.directivePlaces.useXHTML;
    warnings.push(makeFinding('css-for-xhtml', 'none', span, message, subject, { rule }));
  };
  if (span.start === span.end) return;
  if (traits.xhtmlStylesheet === 'escaped') {
    const escaped = escapeText(written, context.dialect.escapingOf(context.policy));
    if (escaped !== written) warn('This stays, but is damaged', `writes it as ${excerpt(escaped)}`);
  } else if (!sheet.hasKeptRule)
    warn('This stylesheet stays, but does nothing', 'puts <![CDATA[ ]]> around it');
  sheet.hasKeptRule = true;
}
