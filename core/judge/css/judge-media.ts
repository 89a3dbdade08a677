import { MEDIA_TYPES } from '../../css/grammar/media';
import { authorSpelling } from '../../css/spelling';
import type { Component, MediaFeature, MediaQuery } from '../../css/syntax';
import { listInWords, quote } from '../../text/quote';
import type { Span } from '../../text/span';
import type { MediaNeed } from '../finding';
import { has, successorClause } from './gaps';
import { judgeComponent } from './judge-component';
import type { LocatedRefusal } from './refusal';
import type { Sheet } from './sheet';

export interface JudgedQuery {
  readonly query: MediaQuery;
  readonly written: string;
  readonly refusal: LocatedRefusal | undefined;
  readonly needs: readonly MediaNeed[];
}

/** A query passes as `_mediatype` and each feature as `_mediafeature_NAME`. What is absent is tested as empty. */
export function judgeQuery(sheet: Sheet, query: MediaQuery): JudgedQuery {
  const needs: MediaNeed[] = [];
  const refusals: LocatedRefusal[] = [];
  const check = (
    property: string,
    value: Pick<Component, 'kind' | 'normalised'>,
    source: string,
    focus: Span,
  ): void => {
    const rule = sheet.context.policy.cssProperties.get(property);
    const refusal = rule
      ? judgeComponent(sheet.context, rule, value, source, true)
      : { code: 'css-value-not-allowed' as const, reason: '' };
    if (!refusal) return;
    if (refusal.code === 'css-value-not-allowed')
      needs.push({ property, value: value.normalised?.toLowerCase() ?? '' });
    refusals.push({ ...refusal, focus });
  };
  check('_mediatype', { kind: 'name', normalised: query.type }, query.type, query);
  for (const feature of query.features) {
    const { name, value } = feature;
    const property = `_mediafeature_${name.toLowerCase()}`;
    check(property, value ?? { kind: 'name', normalised: '' }, value ? sheet.textOf(value) : '', feature);
  }
  const [first] = refusals;
  if (sheet.traits.cssVariant.lacks.mediaQueries) return withoutQueries(sheet, query, !first);
  const refusal = first?.code === 'css-value-not-allowed' ? explain(first, needs) : first;
  return { query, written: write(sheet, query), refusal, needs };
}

/** A server that knows no queries asks the policy nothing, so no rule can be added to keep one. */
function withoutQueries(
  { traits: { cssVariant } }: Sheet,
  query: MediaQuery,
  isAllowed: boolean,
): JudgedQuery {
  const verb = isAllowed ? 'keeps it' : `can, where _mediatype accepts ${quote(query.type)}`;
  const successor = MEDIA_TYPES.has(query.type) ? successorClause(cssVariant, has('mediaQueries'), verb) : '';
  const reason = `${cssVariant.name} never keeps @media, whatever the policy says${successor}`;
  return { query, written: '', refusal: { code: 'css-media-not-allowed', reason, focus: query }, needs: [] };
}

function explain({ rule, focus }: LocatedRefusal, needs: readonly MediaNeed[]): LocatedRefusal {
  const named = needs
    .slice(0, 4)
    .map(({ property, value }) => `${quote(property).slice(1, -1)} to accept ${quote(value)}`);
  return {
    code: 'css-media-not-allowed',
    reason: `the policy would need ${listInWords(named)}`,
    rule,
    focus,
  };
}

function write(sheet: Sheet, { modifier, type, features, written }: MediaQuery): string {
  if (written !== undefined) return written;
  const conditions = features.map((feature) => writeFeature(sheet, feature));
  return `${modifier && `${modifier} `}${(type ? [type, ...conditions] : conditions).join(' and ')}`;
}

function writeFeature(sheet: Sheet, { name, value }: MediaFeature): string {
  if (!value) return `(${name})`;
  const isAuthors = sheet.traits.cssSpelling === 'author';
  return `(${name}: ${isAuthors ? authorSpelling(sheet.textOf(value), ' ') : value.normalised})`;
}
