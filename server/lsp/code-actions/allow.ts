import {
  allowInPolicy,
  allowKindInPolicy,
  isAboutSpace,
  planFor,
  setDirective,
} from '../../../core/for-content';
import { isLoss, type Finding } from '../../../core/judge/finding';
import type { DirectiveName } from '../../../core/policy/directives';
import type { FileEdit } from '../../../core/policy/edits';
import { excerpt } from '../../../core/text/quote';
import { COMMANDS } from '../../protocol';
import { jarEntryOf } from '../../workspace/files/jar/entry-path';
import type { ContentContext } from '../plumbing/contexts';
import { QUICK_FIX } from './kinds';
import type { Offer } from './offers';

/** Fixes on the policy's side. Where a loss has none, the hover says why. */
export function policyActions(context: ContentContext, finding: Finding): Offer[] {
  const { code, subject } = finding;
  if (code === 'java-self-closes' && subject.kind === 'tag') {
    const title = `Make the policy require the end tag of <${excerpt(subject.tag)}>`;
    return editPolicy(
      context,
      title,
      planFor(context.sources, [{ of: 'closing-tag', name: subject.tag }]).edits(),
    );
  }
  const cure = cureOf(finding);
  if (cure) return editPolicy(context, `Set ${cure.join(' to ')}`, setDirective(context.sources, ...cure));
  if (!isLoss(finding)) return [];
  const exact = allowInPolicy(context.sources, finding);
  return [...('refusal' in exact ? [] : [exact]), ...allowKindInPolicy(context.sources, finding)].flatMap(
    ({ allows, edits }) => editPolicy(context, `Allow in policy: ${allows}`, edits),
  );
}

/** The setting that ends damage which a directive causes. */
function cureOf(finding: Finding): [DirectiveName, string] | undefined {
  const { code } = finding;
  if (code === 'css-for-xhtml') return ['useXHTML', 'false'];
  if (code !== 'space-added' && code !== 'words-joined') return undefined;
  if (isAboutSpace(finding)) return ['formatOutput', 'false'];
  return code === 'space-added' ? ['omitDoctypeDeclaration', 'true'] : undefined;
}

function editPolicy(
  { document, locator, policyInfo }: ContentContext,
  title: string,
  edits: readonly FileEdit[],
): Offer[] {
  const edit = locator.editFiles(edits);
  const [change] = edit;
  if (!change) return [];
  const isInJar = edits.some(({ file }) => jarEntryOf(file));
  if (!policyInfo.builtIn && !isInJar) return [{ title, kind: QUICK_FIX, edit }];
  const copies = isInJar ? 'the policy from its jar into the project' : 'the starter into the workspace';
  return [
    {
      title: `${title} (copies ${copies} first)`,
      kind: QUICK_FIX,
      command: {
        title,
        command: COMMANDS.copyStarter,
        arguments: [document.uri, change.edits, change.digest],
      },
    },
  ];
}
