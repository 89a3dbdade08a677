// The examples are real scans, so that they cannot drift from what the scanner does in each mode.
import { rulesOf } from '../../engines';
import type { Traits } from '../../policy/traits';
import type { Mode } from '../../mode';
import { openPolicy } from '../../open-policy';
import { actionsIn, isOnInvalid, isTagAction } from '../../policy/actions';
import { buildPolicy } from '../../policy/build';
import { scan } from '../../scan';
import { codeBlock, inlineCode } from '../../text/markdown';

const SAMPLE = '<a href="/faq" onclick="go()">Read <b>this</b></a>';

function beforeAndAfter(mode: Mode, html: string, action: string, onInvalid = 'removeAttribute'): string {
  const xml = `<anti-samy-rules>
    <directives>
      <directive name="formatOutput" value="false"/>
      <directive name="omitDoctypeDeclaration" value="true"/>
    </directives>
    <tag-rules>
      <tag name="p" action="validate"/>
      <tag name="b" action="validate"/>
      <tag name="a" action="${action}">
        <attribute name="href" onInvalid="${onInvalid}"><literal-list><literal value="/faq"/></literal-list></attribute>
      </tag>
    </tag-rules>
  </anti-samy-rules>`;
  const policy = buildPolicy(openPolicy(xml, { file: '', mode, readInclude: () => ({ failure: '' }) }));
  const before = `<p>Hi. ${html}</p>`;
  return codeBlock(
    `<!-- before -->\n${before}\n<!-- after, in ${mode} -->\n${scan(before, policy).cleanHtml}`,
    'html',
  );
}

export function explainAction(written: string, traits: Traits): string[] {
  const { mode, policyReader, software } = traits;
  if (policyReader === 'binding' && !isTagAction(written))
    return [`${inlineCode(written)} is not an action, so ${software} refuses the policy.`];
  const action = isTagAction(written) ? written : 'remove';
  const heading =
    action === written
      ? `**${action}**:`
      : `${inlineCode(written)} is not an action, so it counts as **${action}**:`;
  return [
    `${heading} ${rulesOf(traits).actions[action]}`,
    ...(actionsIn(traits).includes(action)
      ? ['For example, as the action of `<a>`:', beforeAndAfter(mode, SAMPLE, action)]
      : []),
  ];
}

export function explainOnInvalid(written: string, mode: Mode): string[] {
  const outcome = isOnInvalid(written) ? written : 'removeAttribute';
  const heading =
    outcome === written
      ? `**${outcome}**:`
      : `${inlineCode(written)} is not known, so it counts as **${outcome}**:`;
  const html = '<a href="javascript:go()">Read <b>this</b></a>';
  return [
    `${heading} ${rulesOf({ mode }).actions[outcome]}`,
    'For example, when `href` is refused:',
    beforeAndAfter(mode, html, 'validate', outcome),
  ];
}
