// Words for CSS that a server loses because it lacks a feature, and for the successor that does not.
import { parseMediaQueries } from '../../css/grammar/media';
import { Token } from '../../css/grammar/tokens';
import type { CssFeature, CssVariant } from '../../css/grammar/variant';
import { readAlone } from '../../css/read-alone';
import type { Component } from '../../css/syntax';
import { quote } from '../../text/quote';
import type { Span } from '../../text/span';
import { makeFinding, type Finding } from '../finding';
import type { Refusal } from './refusal';

const PRIORITY = { kind: 'other', name: '!important' } as const;

/** A clause such as `; 1.7.8 can`, for the nearest successor that `passes`. Empty if none does. */
export function successorClause(
  { successors }: CssVariant,
  passes: (successor: CssVariant) => boolean,
  verb: string,
): string {
  const successor = successors.find(passes);
  return successor ? `; ${successor.name} ${verb}` : '';
}

export const has = (feature: CssFeature) => (variant: CssVariant) => !variant.lacks[feature];

/** For a component that has no normalised form. */
export function refuseUnwritable({ name }: CssVariant, needs: Component['needs'], source: string): Refusal {
  if (needs === 'percentColours') {
    const reason = `${name} throws an IllegalStateException on a percentage in rgb()`;
    return { code: 'java-would-throw', reason };
  }
  const reasons = {
    functions: `${name} keeps no function but url() and an rgb() of three whole numbers`,
    slashes: `${name} keeps no value with a "/" in it`,
  };
  const reason = needs ? reasons[needs] : `AntiSamy never keeps ${quote(source)}`;
  return { code: 'css-not-parsed', reason: `${reason}, whatever the policy says` };
}

export function describePriority(variant: CssVariant, span: Span): Finding {
  const successor = successorClause(variant, has('priority'), 'keeps it');
  const message = `!important is removed: ${variant.name} never writes it${successor}.`;
  return makeFinding('css-important-removed', 'removed', span, message, PRIORITY);
}

/** Why a declaration, or the head of a rule with its brace, cannot be read, if a lacking feature is the cause. */
export function explainGap(variant: CssVariant, construct: string): string | undefined {
  const { name, lacks } = variant;
  if (lacks.hyphenatedProperties && /^-[\w\\\u0080-\uffff]+[^:]*:/.test(construct)) {
    const successor = successorClause(variant, has('hyphenatedProperties'), 'can');
    return `${name} cannot read a property that starts with a hyphen${successor}`;
  }
  if (
    lacks.mediaQueries &&
    /^@(?:media\s*(?:only|not)\s|(?:media|import).*(?:\sand\b|[\s,]\()|media\()/i.test(construct)
  ) {
    const successor = successorClause(variant, (each) => readsQueries(each, construct), 'can');
    return `${name} cannot read media queries${successor}`;
  }
  return undefined;
}

function readsQueries(variant: CssVariant, head: string): boolean {
  const isRead = readAlone(head, variant, (cursor) => {
    if (cursor.text().toLowerCase() === 'import') cursor.advance();
    cursor.advance();
    parseMediaQueries(cursor);
    return cursor.at(Token.OpenBrace) || cursor.at(Token.End);
  });
  return isRead === true && !variant.lacks.mediaQueries;
}
