import { VOID_ELEMENTS } from '../../../html/elements';
import { withValue, type Attribute, type Element, type Node } from '../../../html/tree';
import { named, wantedRelations } from '../../../judge/html/anchors';
import { AttributeCleaner } from '../../../judge/html/attributes';
import { cleanCssOf, replaceCss } from '../../../judge/html/content';
import { judgeAttribute, type AttributeRefusal } from '../../../judge/html/judge-attribute';
import { findMisreading } from '../../../judge/html/misreading';
import type { ScanState } from '../../../judge/html/state';
import { reportTagLoss, type TagLoss } from '../../../judge/html/tag-loss';
import { CleaningWalk } from '../../../judge/html/walk';
import type { TagRule } from '../../../policy/model';

export class DocumentedWalk extends CleaningWalk {
  constructor(state: ScanState) {
    super(state, new DocumentedAttributes(state));
  }

  protected cleanElement(element: Element, clean: Node[], surroundings: number): void {
    const rule = this.ruleFor(element);
    if ('code' in rule) return this.lose(element, rule, clean, surroundings);
    const loss = findMisreading(element, surroundings) ?? this.cleanStartTag(element, rule);
    if (loss) return this.lose(element, loss, clean, surroundings);
    if (element.name === 'style') replaceCss(element, cleanCssOf(this.state, element) ?? '');
    else this.cleanContent(element, clean, surroundings);
    this.keep(element, rule, clean);
  }

  private lose(element: Element, loss: TagLoss, clean: Node[], surroundings: number): void {
    if (loss.action === 'remove') reportTagLoss(this.state, element, loss);
    // A tag that the author never wrote is not shown as text.
    else if (loss.action === 'filter' || !element.tag || element.reopened)
      this.unwrap(element, loss, clean, surroundings);
    else this.encode(element, loss, clean, surroundings, spellEncoded);
  }
}

function spellEncoded({ name, attributes }: Element, hasContent: boolean): [string, string] {
  const opening = `<${name}${attributes.map(({ name, value }) => ` ${name}="${value}"`).join('')}>`;
  return [opening, hasContent || !VOID_ELEMENTS.has(name) ? `</${name}>` : ''];
}

class DocumentedAttributes extends AttributeCleaner {
  protected override judge(
    element: Element,
    tagRule: TagRule,
    attribute: Attribute,
  ): string | AttributeRefusal {
    const outcome = judgeAttribute(this.state, tagRule, attribute);
    const isForgiven =
      typeof outcome !== 'string' &&
      attribute.name === 'rel' &&
      isRelFromEarlierScan(this.state, element, tagRule, attribute);
    return isForgiven ? attribute.value : outcome;
  }
}

/** Clean output must scan clean, so what the directives add does not count against a `rel`. */
function isRelFromEarlierScan(state: ScanState, link: Element, tagRule: TagRule, rel: Attribute): boolean {
  if (link.name !== 'a') return false;
  const isAccepted = (attribute: Attribute): boolean =>
    typeof judgeAttribute(state, tagRule, attribute) === 'string';
  const target = named(link.attributes, 'target');
  let { value } = rel;
  for (const relation of wantedRelations(
    state,
    target && isAccepted(target) ? target : undefined,
  ).reverse()) {
    if (value === relation) return true;
    if (!value.endsWith(` ${relation}`)) continue;
    value = value.slice(0, -relation.length - 1);
    if (isAccepted(withValue(rel, value))) return true;
  }
  return false;
}
