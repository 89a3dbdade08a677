import { actionsIn } from '../../policy/actions';
import type { PolicyCheck } from '../../policy/checks/check';
import { removal } from '../../policy/checks/fixes';
import { placeOf } from '../../policy/xml';
import { serversToSuit } from '../../servers';

export const ignoredSection: PolicyCheck = {
  code: 'ignored-section',
  severity: 'warning',
  summary:
    'The section has no effect on the server. Java and Sling ignore `tags-to-encode`; in Java, use `action="encode"` instead. Releases from before a section was introduced pass it over. `allowed-empty-tags` and `require-closing-tags` count only in the main file, not in an included one.',
  *run(context) {
    const { software, skippedSections } = context.traits;
    const advice = actionsIn(context.traits).includes('encode')
      ? ' A rule with action="encode" does that.'
      : '';
    for (const section of skippedSections.length > 0 ? context.elements : []) {
      if (!section.kind || !skippedSections.includes(section.kind) || section.children.length === 0) continue;
      yield {
        ...placeOf(section, section.nameSpan),
        message: `${software} does not read <${section.name}>; later versions do.`,
      };
    }
    for (const section of context.traits.honoursTagsToEncode ? [] : context.ofKind('tags-to-encode')) {
      if (section.children.length === 0) continue;
      const isReadElsewhere = serversToSuit(context).some(({ honoursTagsToEncode }) => honoursTagsToEncode);
      yield {
        ...placeOf(section, section.nameSpan),
        message: `${software} ignores <tags-to-encode>, so these tags are not written as text.${advice}`,
        fixes: isReadElsewhere ? [] : [removal(section, 'the section')],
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
