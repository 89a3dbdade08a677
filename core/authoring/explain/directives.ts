import { buildPolicy } from '../../policy/build';
import {
  directiveDefault,
  DIRECTIVES,
  findDirective,
  findDirectiveInAnyCase,
  fixedValue,
} from '../../policy/directives';
import type { PolicySources } from '../../policy/sources';

export function explainDirective(sources: PolicySources, written: string): string[] {
  const { mode, traits } = sources;
  const name = findDirectiveInAnyCase(written);
  if (name === undefined) return [];
  const meaning = `**${name}**: ${DIRECTIVES[name].description}`;
  const fixed = fixedValue(name, traits);
  if (fixed !== undefined)
    return [
      meaning,
      `Ignored in \`${mode}\`${typeof fixed === 'number' ? '' : `, where it is always \`${fixed}\``}.`,
    ];
  const spelling = findDirective(written, traits)
    ? []
    : [`In \`${mode}\` the name counts only in exactly that spelling.`];
  const inEffect = buildPolicy(sources).directives[name];
  return [
    meaning,
    ...spelling,
    `Default in \`${mode}\`: \`${directiveDefault(name, traits)}\`. In effect: \`${inEffect}\`.`,
  ];
}
