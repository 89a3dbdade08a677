import { LIMITS } from '../limits';
import type { Mode } from '../mode';
import type { Traits } from './traits';
import {
  attributeOf,
  ofKind,
  readPolicyDocument,
  type PolicyDocument,
  type Storage,
  type XmlElement,
} from './xml';

/** `file` must be the same string each time that one file is read, or cycles go unseen. */
export type ReadInclude = (
  href: string,
  fromFile: string,
) => { file: string; text: string } | { failure: string };

export interface SourceOptions {
  readonly file: string;
  readonly readInclude: ReadInclude;
  /** How the main file or an include that has been read is saved. */
  readonly storageOf?: (file: string) => Storage | undefined;
}

export type IncludeOutcome =
  | { readonly outcome: 'read'; readonly document: PolicyDocument }
  /** The mode does not follow an include inside an included file. */
  | { readonly outcome: 'ignored' }
  | { readonly outcome: 'unreadable' | 'cycle' | 'limit'; readonly reason: string };

export type Include = IncludeOutcome & { readonly element: XmlElement; readonly href: string };

/** A policy file with all that it includes. */
export interface PolicySources {
  readonly mode: Mode;
  readonly traits: Traits;
  readonly main: PolicyDocument;
  /** Each file once, the main one first. */
  readonly documents: readonly PolicyDocument[];
  /** The order in which files take effect: the main one last, and a file as often as it is included. */
  readonly layers: readonly PolicyDocument[];
  readonly includes: readonly Include[];
}

/** A scheme other than `file:` (one letter is a Windows drive), or a host's name behind two slashes. */
const REMOTE = /^(?!file:)[a-z][a-z\d+.-]+:|^(?:file:)?[/\\]{2}(?![/\\][^/\\]|localhost\/)/i;

/** Never throws: what goes wrong is in each document's `fault` and in `includes`. */
export function readSources(
  text: string,
  traits: Traits,
  { file, readInclude, storageOf }: SourceOptions,
): PolicySources {
  const believesDeclaration = traits.policyEncodingFrom === 'declaration';
  const read = (source: { text: string; file: string }): PolicyDocument =>
    readPolicyDocument(source.text, source.file, {
      storage: storageOf?.(source.file),
      believesDeclaration,
      traits,
    });
  const main = read({ text, file });
  const documents = new Map([[file, main]]);
  const layers: PolicyDocument[] = [];
  const includes = new Map<XmlElement, Include>();
  const nested = traits.includes === 'nested';
  let followed = 0;

  function follow(href: string, from: PolicyDocument, chain: readonly PolicyDocument[]): IncludeOutcome {
    if (REMOTE.test(href.replace(/[\u0000- ]/g, '')))
      return { outcome: 'unreadable', reason: 'an include never reaches the network' };
    const { most } = LIMITS.includeDepth;
    if (chain.length > most)
      return { outcome: 'limit', reason: `includes are nested more than ${most} levels deep` };
    if (++followed > LIMITS.includeCount.most)
      return {
        outcome: 'limit',
        reason: `the policy has more than ${LIMITS.includeCount.most} includes in all`,
      };
    // As in any URL, an empty reference means the file itself.
    const found = href === '' ? from : readInclude(href, from.file);
    if ('failure' in found) return { outcome: 'unreadable', reason: found.failure };
    const document = documents.get(found.file) ?? read(found);
    documents.set(found.file, document);
    if (!nested || !chain.includes(document)) return { outcome: 'read', document };
    const circle = [...chain.slice(chain.indexOf(document)), document];
    return { outcome: 'cycle', reason: circle.map(({ file }) => baseName(file)).join(' includes ') };
  }

  function visit(document: PolicyDocument, chain: readonly PolicyDocument[]): void {
    for (const element of traits.refusedSections.includes('include') ? [] : ofKind(document, 'include')) {
      const href = attributeOf(element, 'href')?.value;
      if (href === undefined || followed > LIMITS.includeCount.most) continue;
      const result: IncludeOutcome =
        nested || chain.length === 1 ? follow(href, document, chain) : { outcome: 'ignored' };
      const isKnown = includes.has(element) || (document === main && chain.length > 1);
      if (!isKnown || 'reason' in result) includes.set(element, { ...result, element, href });
      if (result.outcome === 'read') visit(result.document, [...chain, result.document]);
    }
    layers.push(document);
  }

  visit(main, [main]);
  return {
    mode: traits.mode,
    traits,
    main,
    documents: [...documents.values()],
    layers,
    includes: [...includes.values()],
  };
}

export function baseName(file: string): string {
  return file.slice(file.search(/[^/\\]*$/));
}
