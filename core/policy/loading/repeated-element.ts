import type { PolicyCheck } from '../checks/check';
import { fix } from '../checks/fixes';
import { GRAMMAR, type ElementKind } from '../grammar';
import { mergeInto } from '../moves';
import { placeOf, type XmlElement } from '../xml';

export const repeatedElement: PolicyCheck = {
  code: 'repeated-element',
  severity: 'schema',
  summary:
    'A section, or a list within one rule, is there twice. Java refuses that; `documented` mode reads both.',
  *run({ elements }) {
    for (const { name, kind, children } of elements) {
      if (!kind || children.length < 2) continue;
      const firsts = new Map<ElementKind | undefined, XmlElement>();
      for (const child of children) {
        const first = firsts.get(child.kind);
        if (!first) {
          if (GRAMMAR[kind].children.some((slot) => slot.kind === child.kind && slot.occurs !== 'many'))
            firsts.set(child.kind, child);
          continue;
        }
        yield {
          ...placeOf(child, child.nameSpan),
          message: `Java refuses a second <${child.name}> in <${name}>.`,
          related: [{ ...placeOf(first), message: 'The first one.' }],
          fixes: [fix('Merge it into the first', ...mergeInto(child, first))],
        };
      }
    }
  },
};
