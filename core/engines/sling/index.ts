// Apache Sling's XSS filter, and so Adobe AEM's, as learnt from its output.
import { antiSamyEngine } from '../antisamy';
import { cssReadersOf } from '../antisamy/css';
import { releaseOf } from '../antisamy/versions';
import type { Engine, EngineChoice, EngineFamily } from '../engine';
import { decodeReferences } from './parse/references';
import { RELEASES, type Inside } from './releases';
import { RULES } from './rules';
import { asFilter, scanInOnePass } from './scan';
import { traitsAroundAntiSamy, traitsOfOwnEngine } from './traits';
import { ESCAPING } from './write/escape';

/** These faults are those of the JDK's XML transformer, which a bundle that carries Xalan does not use. */
const WITH_XALAN = {
  xhtmlMergesRepeats: false,
  xhtmlThrowsOnPrefix: false,
  xhtmlNamesNamespaceOnHead: false,
};

function aroundAntiSamy(version: string, hasXalan: boolean, choice: EngineChoice): Engine {
  const plain = releaseOf(version, 'sax');
  const release = hasXalan ? { ...plain, has: { ...plain.has, ...WITH_XALAN } } : plain;
  const inner = antiSamyEngine(release, choice);
  return {
    traits: traitsAroundAntiSamy(inner.traits, choice),
    rules: inner.rules,
    dialect: inner.dialect,
    scan: asFilter((html, context) => inner.scan(html, context)),
  };
}

function ownEngine(cleansStyleTwice: boolean, choice: EngineChoice): Engine {
  const traits = traitsOfOwnEngine(choice);
  return {
    traits,
    rules: { ...RULES, appliedBy: traits.software },
    // Its CSS parser is the one that older AntiSamy has.
    dialect: { decodeReferences, escapingOf: () => ESCAPING, ...cssReadersOf(traits.cssVariant, 'sax') },
    scan: asFilter((html, context) => scanInOnePass(html, context, cleansStyleTwice)),
  };
}

export const sling: EngineFamily = {
  name: 'sling',
  versions: [...RELEASES.keys()],
  defaultVersion: '2.4.10',
  create(asked) {
    const inside = RELEASES.get(asked.version) as Inside;
    const caveat = inside.caveat && `${asked.mode} is approximate: ${inside.caveat}.`;
    const choice = { ...asked, approximation: asked.approximation ?? caveat };
    return inside.engine === 'own'
      ? ownEngine(inside.cleansStyleTwice, choice)
      : aroundAntiSamy(inside.version, inside.hasXalan, choice);
  },
};
