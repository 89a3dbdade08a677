import { VOID_ELEMENTS } from '../../html/elements';
import { CLOSED_BY_WHAT_FOLLOWS } from '../../policy/built-in';
import type { PolicyCheck } from '../../policy/checks/check';
import { fix, removal } from '../../policy/checks/fixes';
import { insertChildren, insertInto, type FileEdit, type NewElement } from '../../policy/edits';
import type { Policy } from '../../policy/model';
import { descendantsOf, placeOfValue, valueOf, type XmlElement } from '../../policy/xml';
import { findRefuserOfClosingTags, serversToSuit } from '../../servers';
import { words } from '../../text/words';
import { writeSample } from '../../probe/samples';
import { tryScan } from '../../probe/trial';

/** Inside `<svg>`, a browser does close `<path/>`. */
const SVG_SHAPES = words('path rect circle ellipse line polyline polygon use stop');

function isWrittenSelfClosed(policy: Policy, name: string): boolean {
  const isCandidate =
    !VOID_ELEMENTS.has(name) &&
    !CLOSED_BY_WHAT_FOLLOWS.has(name) &&
    !policy.requireClosingTags.names.has(name);
  if (!isCandidate || !/^[a-z][a-z\d-]*$/.test(name)) return false;
  const html = writeSample({ tag: name, content: '' }, SVG_SHAPES.has(name) ? ['svg'] : []);
  const findings = tryScan(html, policy)?.findings ?? [];
  return findings.some(
    ({ code, subject }) => code === 'java-self-closes' && 'tag' in subject && subject.tag === name,
  );
}

const literal = (value: string): NewElement => ({ name: 'literal', attributes: { value } });

/** A new section replaces the built-in list, so it repeats it. */
function requireEndTag(root: XmlElement, policy: Policy, name: string): FileEdit {
  const section = root.children.findLast(({ kind }) => kind === 'require-closing-tags');
  if (section) return insertInto(section, 'literal-list', literal(name));
  const children = [...policy.requireClosingTags.names, name].map(literal);
  return insertChildren(root, {
    name: 'require-closing-tags',
    children: [{ name: 'literal-list', children }],
  });
}

export const selfClosedTag: PolicyCheck = {
  code: 'self-closed-tag',
  severity: 'warning',
  needsAllFiles: true,
  summary:
    'The tag may be empty but is not in `require-closing-tags`, so Java writes it as `<tag/>`. A browser leaves that open, and it takes in what follows: for `<textarea>` or `<iframe>`, the rest of the page. Only in the Java modes. Java 1.6.2 to 1.6.5 refuse that section, so a fix adds it only once the mode names another version.',
  *run(context) {
    const {
      policy,
      sources: {
        main: { root },
      },
    } = context;
    const { selfClosesEmptyTags: when } = context.traits;
    if (!root || !(when === 'with-useXHTML' ? policy.directives.useXHTML : when)) return;
    const listed = root.children
      .filter(({ kind }) => kind === 'allowed-empty-tags')
      .flatMap((section) => descendantsOf(section, 'literal'));
    for (const name of policy.allowedEmptyTags.names) {
      const tag = policy.tags.get(name);
      if (!tag || !isWrittenSelfClosed(policy, name)) continue;
      const refuser = policy.requireClosingTags.place
        ? undefined
        : findRefuserOfClosingTags(serversToSuit(context));
      const caution = refuser
        ? ` <require-closing-tags> would prevent that, but ${refuser.software} refuses a policy that has it.`
        : '';
      const entry = listed.find((each) => valueOf(each, 'value').toLowerCase() === name);
      yield {
        ...(entry ? placeOfValue(entry, 'value') : context.nameAt(tag.place)),
        message: `Java writes an empty <${name}> as <${name}/>, which a browser leaves open, so it takes in what follows.${caution}`,
        fixes: refuser
          ? entry
            ? [removal(entry, `${name} from <allowed-empty-tags>`)]
            : []
          : [fix(`Add ${name} to <require-closing-tags>`, requireEndTag(root, policy, name))],
      };
    }
  },
};
