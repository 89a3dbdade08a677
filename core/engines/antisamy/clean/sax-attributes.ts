import { isScriptAttribute } from '../../../html/script-risk';
import { withValue, type Attribute, type Element } from '../../../html/tree';
import { makeFinding, type Leak } from '../../../judge/finding';
import { directiveThatAdds, named } from '../../../judge/html/anchors';
import { AttributeCleaner } from '../../../judge/html/attributes';
import type { TagLoss } from '../../../judge/html/tag-loss';
import {
  attributeSubject,
  reportAttribute,
  type AttributeRefusal,
} from '../../../judge/html/judge-attribute';
import { paramRemoval } from '../../../judge/html/param';
import { hasRepeat, repeatRefusal } from '../../../judge/html/repeated-attributes';
import { ScanState } from '../../../judge/html/state';
import { asUnscanned, nameRefusedCss, reviseLeaks } from '../../../judge/html/unscanned';
import type { TagRule } from '../../../policy/model';
import { excerpt, listInWords } from '../../../text/quote';
import type { Release } from '../versions';
import type { JavaLayout } from '../write/elements';
import { applyJavaRelChange, findJavaRelChange } from './rel';

/** Which repeated attributes are written once. */
type Merging = 'all' | 'most' | 'none';

/** The SAX scanner judges every copy of an attribute, in the order written. */
export class SaxAttributes extends AttributeCleaner {
  private readonly release: Release;
  private readonly merges: Merging;

  constructor(state: ScanState, { release, writer }: JavaLayout) {
    super(state);
    this.release = release;
    const mergesAll = writer === 'transformer' || (writer === 'xhtml' && release.has.xhtmlMergesRepeats);
    this.merges = mergesAll ? 'all' : release.has.repeatsNotMerged ? 'none' : 'most';
  }

  override toJudge(element: Element): readonly Attribute[] {
    return element.attributes;
  }

  protected override cleanParam(param: Element, embed: TagRule): TagLoss | undefined {
    const loss = super.cleanParam(param, embed);
    if (loss || param.attributes.length === 2) return loss;
    return paramRemoval(
      this.state,
      'java-would-throw',
      'Java would throw ScanException, because it has no value',
    );
  }

  override addLinkRelations(link: Element): void {
    const { state, release, merges } = this;
    const change = findJavaRelChange(state, release, link, named(link.tag?.attributes ?? [], 'target'));
    if (!change) return;
    const { rel, written, added } = change;
    const repeats = merges === 'none' || (merges === 'most' && rel === link.attributes[0]);
    if (!rel || !repeats) return applyJavaRelChange(state, release, link, change);

    link.attributes = [...link.attributes, written];
    if (added.length === 0) return;
    const cause =
      merges === 'none'
        ? `when a link has a rel, AntiSamy ${release.version}`
        : "when rel is a link's first attribute, Java";
    const message = `${listInWords(added)} will have no effect: ${cause} writes a second one, which browsers ignore.`;
    const subject = attributeSubject('a', withValue(rel, added.join(' ')));
    const rule = state.policy.directivePlaces[directiveThatAdds(added)];
    state.findings.push(makeFinding('java-repeats-rel', 'none', rel, message, subject, { rule }));
  }

  /** We never write more than the policy allows, so the mark says where Java would. */
  protected override report(
    element: Element,
    tagRule: TagRule,
    attribute: Attribute,
    refusal: AttributeRefusal,
  ): void {
    const count = this.state.findings.length;
    super.report(element, tagRule, attribute, refusal);
    const leak = refusal.code === 'java-would-throw' ? undefined : this.leakOf(tagRule, attribute);
    if (leak) reviseLeaks(this.state, count, () => leak);
  }

  private leakOf(tagRule: TagRule, { name }: Attribute): Leak | undefined {
    const { has } = this.release;
    if (tagRule.name === 'style' && has.styleAttributesUnjudged) {
      const severity = isScriptAttribute(name) || name === 'style' ? 'error' : 'warning';
      return { holes: ['unjudged-style-attributes'], what: excerpt(name), severity };
    }
    const leaks =
      name === 'rel' && tagRule.name === 'a' && !tagRule.attributes.has('rel') && !has.relAlwaysJudged;
    return leaks ? { holes: ['unlisted-rel'], what: name } : undefined;
  }

  protected override judge(
    element: Element,
    tagRule: TagRule,
    attribute: Attribute,
  ): string | AttributeRefusal {
    const { findings, html } = this.state;
    const count = findings.length;
    const outcome = super.judge(element, tagRule, attribute);
    if (element.name !== 'style' || !this.release.has.styleAttributesUnjudged) return outcome;
    for (const css of findings.splice(count))
      findings.push(
        ...asUnscanned(
          { ...css, rejects: undefined },
          'unjudged-style-attributes',
          nameRefusedCss(css, html),
        ),
      );
    return typeof outcome === 'string' ? outcome : { ...outcome, onInvalid: 'removeAttribute' };
  }

  protected override keep(element: Element, kept: readonly Attribute[]): void {
    super.keep(element, mergeKeptRepeats(this.state, element.name, kept, this.merges));
  }
}

/**
 * A valid copy replaces the copy before it. When Java merges `most`, it overlooks the tag's very
 * first attribute, and `style`, so those are written again and again.
 */
function mergeKeptRepeats(
  state: ScanState,
  tag: string,
  attributes: readonly Attribute[],
  merges: Merging,
): readonly Attribute[] {
  if (!hasRepeat(attributes)) return attributes;
  const merged: Attribute[] = [];
  for (const attribute of attributes) {
    const index = merged.findIndex(({ name }) => name === attribute.name);
    const earlier = merged[index];
    if (earlier && (merges === 'all' || (merges === 'most' && index > 0 && attribute.name !== 'style'))) {
      reportAttribute(state, tag, earlier, repeatRefusal('last'));
      merged[index] = attribute;
      continue;
    }
    merged.push(attribute);
    if (!earlier) continue;
    const message = `${excerpt(attribute.name)} is repeated: Java writes each copy, and a browser reads only the first.`;
    state.findings.push(
      makeFinding('attribute-repeated', 'none', attribute, message, attributeSubject(tag, attribute)),
    );
  }
  return merged;
}
