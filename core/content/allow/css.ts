import { judgeCssValueInEngine } from '../../meanings';
import type { Subject } from '../../judge/finding';
import { buildPolicy } from '../../policy/build';
import type { FileEdit } from '../../policy/edits';
import type { PolicySources } from '../../policy/sources';
import { excerpt } from '../../text/quote';
import type { Allowance } from './allowance';
import { addToSection, addValues, elementOf, listOf, whyNotListable } from './elements';
import { isPlainName, riskOfDeclaration } from './risks';

export function allowDeclaration(
  sources: PolicySources,
  { property, value }: Extract<Subject, { kind: 'css-declaration' }>,
): Allowance {
  if (!isPlainName(property)) return { refusal: 'this is not a plain property name.' };
  const { components } = judgeCssValueInEngine(buildPolicy(sources), property, value);
  const tested = components.flatMap((component) => component.tested ?? []);
  const refused = components.flatMap((component) => (component.acceptedBy ? [] : (component.tested ?? [])));
  const refusal =
    riskOfDeclaration(
      property,
      tested.map((each) => each.toLowerCase()),
    ) ?? refused.map(whyNotListable).find(Boolean);
  if (refusal) return { refusal };
  if (refused.length === 0 || tested.length < components.length) {
    return { refusal: 'the server cannot test this value, so no rule can accept it.' };
  }
  return {
    allows: excerpt(`${property}: ${value}`),
    edits: acceptValues(sources, new Map([[property, refused]])),
  };
}

export function allowMedia(
  sources: PolicySources,
  { query, needs }: Extract<Subject, { kind: 'css-media' }>,
): Allowance {
  const wanted = new Map<string, string[]>();
  for (const { property, value } of needs) {
    if (!isPlainName(property)) return { refusal: 'this is not a plain media feature.' };
    const refusal = riskOfDeclaration(property, [value]) ?? whyNotListable(value);
    if (refusal) return { refusal };
    wanted.set(property, [...(wanted.get(property) ?? []), value]);
  }
  return { allows: excerpt(`@media ${query}`), edits: acceptValues(sources, wanted) };
}

function acceptValues(sources: PolicySources, wanted: ReadonlyMap<string, readonly string[]>): FileEdit[] {
  const { cssProperties } = buildPolicy(sources);
  const edits: FileEdit[] = [];
  const added = [];
  for (const [name, repeated] of wanted) {
    const values = [...new Set(repeated)];
    const rule = cssProperties.get(name);
    if (rule) edits.push(addValues(elementOf(sources, rule.place), values));
    else added.push({ name: 'property', attributes: { name }, children: [listOf(values)] });
  }
  return [...edits, ...addToSection(sources, 'css-rules', added)];
}
