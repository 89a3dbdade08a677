// Java AntiSamy and its two scanners, as learnt from their output.
import type { RuleModel } from '../../rules/model';
import { USER_GUIDE_RULES } from '../../rules/user-guide';
import type { Engine, EngineChoice, EngineFamily } from '../engine';
import { cssReadersOf } from './css';
import { referenceDecoderOf } from './parse';
import { findMisreadReferences } from './parse/misread-references';
import { scan } from './scan';
import { traitsOfRelease } from './traits';
import { releaseOf, type Release } from './versions';
import { RELEASES, type Scanner } from './versions/difference';
import { escaperOf } from './write';

const { outcomes, onInvalid } = USER_GUIDE_RULES;

const RULES: Readonly<Record<Scanner, RuleModel>> = {
  dom: {
    ...USER_GUIDE_RULES,
    appliedBy: "Java's DOM scanner",
    outcomes: { ...outcomes, truncate: 'stays, without its attributes and child elements' },
    asksEmptyTagList: true,
  },
  sax: {
    ...USER_GUIDE_RULES,
    appliedBy: "Java's SAX scanner",
    onInvalid: { ...onInvalid, encodeTag: 'removeAttribute' },
  },
};

/** Other engines that carry AntiSamy inside them build on this. */
export function antiSamyEngine(release: Release, choice: EngineChoice): Engine {
  const traits = traitsOfRelease(release, choice);
  return {
    traits,
    rules: RULES[release.scanner],
    dialect: {
      decodeReferences: referenceDecoderOf(release),
      misreadingsInValue: (source) => findMisreadReferences(source, true, release.has),
      escapingOf: escaperOf(release),
      ...cssReadersOf(traits.cssVariant, release.scanner),
    },
    scan: (html, context) => scan(html, context, release),
  };
}

function family(scanner: Scanner): EngineFamily {
  return {
    name: `java-${scanner}`,
    versions: RELEASES,
    defaultVersion: '1.7.8',
    create: (choice) => antiSamyEngine(releaseOf(choice.version, scanner), choice),
  };
}

export const javaDom = family('dom');
export const javaSax = family('sax');
