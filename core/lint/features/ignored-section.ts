import type { PolicyCheck } from '../../policy/checks/check';
import { removal } from '../../policy/checks/fixes';
import { placeOf } from '../../policy/xml';

export const ignoredSection: PolicyCheck = {
  code: 'ignored-section',
  severity: 'warning',
  summary:
    'The section has no effect in the Java modes. Java 1.7.8 ignores `tags-to-encode`: use `action="encode"` instead. `allowed-empty-tags` and `require-closing-tags` count only in the main file, not in an included one.',
  *run(context) {
    for (const section of context.traits.honoursTagsToEncode ? [] : context.ofKind('tags-to-encode')) {
      if (section.children.length === 0) continue;
      yield {
        ...placeOf(section, section.nameSpan),
        message:
          'Java 1.7.8 ignores <tags-to-encode>, so these tags are not written as text. A rule with action="encode" does that.',
        fixes: [removal(section, 'the section')],
      };
    }
    const { main } = context.sources;
    for (const section of context.traits.predictsServer
      ? context.ofKind('allowed-empty-tags', 'require-closing-tags')
      : []) {
      if (main.elements.some(({ kind }) => kind === section.kind)) continue;
      yield {
        ...placeOf(section, section.nameSpan),
        message: `<${section.name}> is not inherited: the including policy has none, so Java's built-in list applies.`,
      };
    }
  },
};
