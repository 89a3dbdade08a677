import { buildPolicy } from '../../policy/build';
import { DIRECTIVES, directiveDefault, findDirective, fixedValue } from '../../policy/directives';
import type { PolicySources } from '../../policy/sources';

export function explainDirective(sources: PolicySources, written: string): string[] {
  const { mode } = sources;
  const name = findDirective(written, 'documented');
  if (name === undefined) return [];
  const meaning = `**${name}**: ${DIRECTIVES[name].description}`;
  const fixed = fixedValue(name, mode);
  if (fixed !== undefined) return [meaning, `Ignored in \`${mode}\`, where it is always \`${fixed}\`.`];
  const spelling = findDirective(written, mode)
    ? []
    : [`In \`${mode}\` the name counts only in exactly that spelling.`];
  const inEffect = buildPolicy(sources).directives[name];
  return [
    meaning,
    ...spelling,
    `Default in \`${mode}\`: \`${directiveDefault(name, mode)}\`. In effect: \`${inEffect}\`.`,
  ];
}
