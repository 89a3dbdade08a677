import { rulesOf } from '../../engines';
import type { Finding } from '../../judge/finding';
import { validatedTags } from '../../lint/danger/allowed-attributes';
import { buildPolicy } from '../../policy/build';
import type { Policy } from '../../policy/model';
import type { PolicySources } from '../../policy/sources';
import { writeSample } from '../../probe/samples';
import { excerpt, listInWords, quote } from '../../text/quote';
import { kindOfCssComponent } from '../kinds';
import type { PropertyNeed, SubjectOf } from '../needs';
import { planFix } from '../one-click';
import type { Plan } from '../planner/plan';
import { inStyle, showsFault, type Proposal } from './proof';

const FEATURE = '_mediafeature_';
const MOST_CARRIERS = 3;

export function proposeDeclarationKinds(
  sources: PolicySources,
  needs: readonly PropertyNeed[],
  { property, value }: SubjectOf<'css-declaration'>,
): Proposal | undefined {
  const plan = planByKinds(sources, needs, () => true);
  if (!plan) return undefined;
  const { policy, values } = plan;
  const isFault = (finding: Finding): boolean => finding.subject.kind === 'css-declaration';
  const carry = carriersOf(policy).find((each) => showsFault(policy, each(`${property}: ${value}`), isFault));
  if (!carry) return undefined;
  const named = values.listed.filter((each) => each !== ',' && each !== '/').map((each) => quote(each, 20));
  return {
    allows: `${values.opens} in ${excerpt(property)}${named.length > 0 ? `, and ${listInWords(named)}` : ''}${values.credit}`,
    edits: plan.edits(),
    probe: {
      html: carry(`${property}: ${value}`),
      relatives: values.kinds.flatMap(({ kind }) =>
        kind.samples.map((each) => carry(`${property}: ${each}`)),
      ),
      isFault,
    },
  };
}

/** Ways to put a declaration into a document, of which the policy may look into only some. */
function carriersOf(policy: Policy): ((css: string) => string)[] {
  const styled = validatedTags(policy).filter((tag) => rulesOf(policy).planAttribute(policy, tag, 'style'));
  return [
    ...styled.slice(0, MOST_CARRIERS).map(
      ({ name: tag }) =>
        (value: string) =>
          writeSample({ tag, attribute: 'style', value }),
    ),
    ...['p', '.a', '#a', '*'].map((selector) => (css: string) => inStyle(`${selector}{${css}}`)),
  ];
}

export function proposeMediaKinds(
  sources: PolicySources,
  needs: readonly PropertyNeed[],
  { query }: SubjectOf<'css-media'>,
): Proposal | undefined {
  const plan = planByKinds(
    sources,
    needs,
    ({ name, value }) => name.startsWith(FEATURE) && /^\d/.test(value),
  );
  if (!plan) return undefined;
  const { opens, credit, kinds } = plan.values;
  const withQuery = (text: string): string => inStyle(`@media ${text}{p{color:red}}`);
  const featureOf = (property = ''): string => property.slice(FEATURE.length);
  const features = new Set(kinds.map(({ property }) => featureOf(property)));
  const relatives = kinds.flatMap(({ kind, property }) =>
    kind.samples.map((value) => withQuery(`${query} and (${featureOf(property)}: ${value})`)),
  );
  return {
    allows: `${excerpt(`@media ${query}`, 45)}, with ${opens} in ${excerpt(listInWords([...features]))}${credit}`,
    edits: plan.edits(),
    probe: { html: withQuery(query), relatives, isFault: ({ subject: { kind } }) => kind === 'css-media' },
  };
}

/** Nothing unless some component has a kind. The others are listed. */
function planByKinds(
  sources: PolicySources,
  needs: readonly PropertyNeed[],
  mayHaveKind: (need: PropertyNeed) => boolean,
): Plan | undefined {
  const policy = buildPolicy(sources);
  const general = needs.map((need) =>
    mayHaveKind(need) ? { ...need, kind: kindOfCssComponent(policy, need.name, need.value) } : need,
  );
  const plan = general.some(({ kind }) => kind) && planFix(sources, general);
  return !plan || 'refusal' in plan ? undefined : plan;
}
