import { buildPolicy } from '../policy/build';
import type { PolicySources } from '../policy/sources';
import type { Remedy } from './need';
import { remedyForDeclaration, remedyForMedia, remedyForSelector } from './needs/css';
import type { Noticed } from './samples';
import { remedyForAttribute, remedyForEmptyTag, remedyForSelfClosing, remedyForTag } from './needs/markup';

function findRemedy(sources: PolicySources, { code, subject, rule, isClosed }: Noticed): Remedy {
  const policy = buildPolicy(sources);
  switch (code) {
    case 'tag-truncated': {
      const truncated = [...policy.tags.values()].find(
        ({ place }) => place.file === rule?.file && place.start === rule.start,
      );
      if (subject.kind === 'attribute') return remedyForAttribute(policy, subject);
      return truncated ? remedyForTag(policy, truncated.name) : {};
    }
    case 'tag-not-allowed':
    case 'tag-filtered':
    case 'tag-removed':
    case 'tag-encoded':
    case 'attribute-not-allowed':
    case 'attribute-value-not-allowed':
      if (subject.kind === 'attribute') return remedyForAttribute(policy, subject);
      return subject.kind === 'tag' ? remedyForTag(policy, subject.tag, isClosed) : {};
    case 'empty-element-removed':
      return subject.kind === 'tag' ? remedyForEmptyTag(sources, subject.tag) : {};
    case 'java-self-closes':
      return subject.kind === 'tag' ? remedyForSelfClosing(sources, subject.tag) : {};
    case 'css-property-not-allowed':
    case 'css-value-not-allowed':
      return subject.kind === 'css-declaration' ? remedyForDeclaration(policy, subject) : {};
    case 'css-media-not-allowed':
      return subject.kind === 'css-media' ? remedyForMedia(policy, subject) : {};
    case 'css-selector-not-allowed':
    case 'java-would-throw':
      return subject.kind === 'css-selector' ? remedyForSelector(policy, subject) : {};
    default:
      return {};
  }
}

/** Gives the same object for equal findings, of which samples hold many. */
export function remediesUnder(sources: PolicySources): (finding: Noticed) => Remedy {
  const known = new Map<string, Remedy>();
  return (finding) => {
    const key = JSON.stringify([finding.code, finding.subject, finding.rule, finding.isClosed]);
    const remedy = known.get(key) ?? findRemedy(sources, finding);
    known.set(key, remedy);
    return remedy;
  };
}
