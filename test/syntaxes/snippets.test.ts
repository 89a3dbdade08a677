import { expect, it } from 'vitest';
import { checkPolicy } from '../../core/lint/check-policy';
import { openPolicy } from '../../core/open-policy';
import snippets from '../../syntaxes/policy.snippets.json';
import { policyXml } from '../support/policies';

/** The text as it stands when every tab stop is left at its default. */
const expand = (body: string[]) =>
  body.join('\n').replace(/\$\{\d:([^}]*)\}|\$\{\d\|(\w+)[^}]*\}|\$0/g, '$1$2');

function inPlace(prefix: string, text: string) {
  if (prefix === 'antisamy-policy') return text;
  const directives = { omitDoctypeDeclaration: true };
  if (text.startsWith('<tag')) return policyXml({ directives, tags: text });
  if (text.startsWith('<attribute'))
    return policyXml({ directives, tags: `<tag name="td" action="validate">${text}</tag>` });
  return policyXml(text.startsWith('<regexp') ? { directives, regexps: text } : { directives, css: text });
}

it.each(Object.values(snippets))('$prefix expands to rules that draw no warning', ({ prefix, body }) => {
  const options = { file: 'policy.xml', mode: 'java-dom', readInclude: () => ({ failure: 'none' }) } as const;
  const diagnostics = checkPolicy(openPolicy(inPlace(prefix, expand(body)), options));
  expect(diagnostics.filter(({ severity }) => severity === 'error' || severity === 'warning')).toEqual([]);
});
