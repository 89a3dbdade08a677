import { IMPLICIT_REGEXPS } from '../policy/built-in';
import type { FileEdit } from '../policy/edits';
import { keyOf } from '../policy/references';
import type { PolicySources } from '../policy/sources';
import { encodeValue } from '../policy/xml';
import { quote } from '../text/quote';
import type { Span } from '../text/span';
import {
  occurrenceAt,
  occurrencesOf,
  SYMBOL_NOUNS,
  symbolKey,
  type Occurrence,
  type SymbolKind,
} from './symbols';

interface Refusal {
  readonly refusal: string;
}

const IS_BUILT_IN: Readonly<Record<SymbolKind, (key: string) => boolean>> = {
  'common-regexp': (key) => IMPLICIT_REGEXPS.has(key),
  'common-attribute': (key) => key === 'style',
  property: (key) => /^_media(?:type$|feature_)/.test(key),
};

function refuseBuiltIn(name: string): Refusal {
  return {
    refusal: `AntiSamy gives the name ${quote(name)} a meaning of its own, so this would change more than a name.`,
  };
}

function findRenamed(sources: PolicySources, file: string, offset: number): Occurrence | Refusal {
  const occurrence = occurrenceAt(sources, file, offset);
  if (!occurrence)
    return { refusal: 'Only a common regexp, a common attribute or a CSS property can be renamed.' };
  if (IS_BUILT_IN[occurrence.kind](occurrence.key)) return refuseBuiltIn(occurrence.key);
  const unread = sources.includes.find(({ outcome }) => outcome === 'unreadable' || outcome === 'limit');
  return unread
    ? { refusal: `${quote(unread.href)} could not be read, and it may use this name too.` }
    : occurrence;
}

function findCollision(
  sources: PolicySources,
  renamed: readonly Occurrence[],
  kind: SymbolKind,
  key: string,
): Refusal | undefined {
  const isDefined = (occurrences: readonly Occurrence[]): boolean =>
    occurrences.some(({ defines }) => defines);
  // Giving a dangling reference the name of a definition mends it.
  if (isDefined(renamed) && isDefined(occurrencesOf(sources, { kind, key }))) {
    return { refusal: `There is already a ${SYMBOL_NOUNS[kind]} named ${quote(key)}.` };
  }
  const crowded = renamed
    .flatMap(({ element }) => (element.kind === 'tag-attribute' && element.parent) || [])
    .find(({ children }) => children.some((attribute) => keyOf(attribute) === key));
  return (
    crowded && { refusal: `The tag ${quote(keyOf(crowded))} already has an attribute named ${quote(key)}.` }
  );
}

export function prepareRename(
  sources: PolicySources,
  file: string,
  offset: number,
): (Span & { readonly name: string }) | Refusal {
  const found = findRenamed(sources, file, offset);
  return 'refusal' in found ? found : { ...found.attribute.valueSpan, name: found.attribute.value };
}

export function rename(
  sources: PolicySources,
  file: string,
  offset: number,
  name: string,
): { readonly edits: FileEdit[] } | Refusal {
  const found = findRenamed(sources, file, offset);
  if ('refusal' in found) return found;
  if (!/^[^\s\p{C}]+$/u.test(name))
    return { refusal: 'A name cannot be empty or hold spaces or control characters.' };
  const key = symbolKey(found.kind, name);
  if (IS_BUILT_IN[found.kind](key)) return refuseBuiltIn(name);
  const renamed = occurrencesOf(sources, found);
  const collision = key === found.key ? undefined : findCollision(sources, renamed, found.kind, key);
  return (
    collision ?? {
      edits: renamed.map(({ place, attribute }) => ({ ...place, text: encodeValue(name, attribute.quote) })),
    }
  );
}
