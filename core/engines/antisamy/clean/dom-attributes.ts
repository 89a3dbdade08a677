import { withValue, type Attribute, type Element } from '../../../html/tree';
import { named } from '../../../judge/html/anchors';
import { AttributeCleaner } from '../../../judge/html/attributes';
import type { TagLoss } from '../../../judge/html/fate';
import { asEmbedAttribute } from '../../../judge/html/param';
import { withoutRepeats } from '../../../judge/html/repeated-attributes';
import type { ScanState } from '../../../judge/html/state';
import type { TagRule } from '../../../policy/model';
import type { Release } from '../versions';
import { applyJavaRelChange, findJavaRelChange } from './rel';

/** The DOM scanner holds attributes in a map, sorted by name. */
export class DomAttributes extends AttributeCleaner {
  protected override readonly firstLossDecides = true;

  constructor(
    state: ScanState,
    private readonly release: Release,
  ) {
    super(state);
  }

  override toJudge(element: Element): readonly Attribute[] {
    return element.attributes.length < 2
      ? element.attributes
      : sortByName(withoutRepeats(this.state, element, 'last'));
  }

  override addLinkRelations(link: Element): void {
    const change = findJavaRelChange(this.state, this.release, link, named(link.attributes, 'target'));
    if (!change) return;
    applyJavaRelChange(this.state, this.release, link, change);
    link.attributes = sortByName(link.attributes);
  }

  /** A refused value is emptied, and the element stays. */
  override cleanParam(param: Element, embed: TagRule): TagLoss | undefined {
    const attributes = this.toJudge(param);
    const name = named(attributes, 'name');
    const value = named(attributes, 'value');
    const others = attributes.filter((attribute) => attribute !== name && attribute !== value);
    if (!name?.value) {
      param.attributes = others;
      const loss = this.clean(param, { ...embed, attributes: new Map() });
      param.attributes = sortByName([
        ...param.attributes,
        ...attributes.filter((one) => one === name || one === value),
      ]);
      return loss;
    }

    const standIn = asEmbedAttribute(name, value);
    const isJudged = standIn.name !== 'name' && standIn.name !== 'value';
    param.attributes = [
      ...others.filter((other) => other.name !== standIn.name),
      ...(isJudged ? [standIn] : []),
    ];
    const loss = this.clean(param, embed);
    if (loss) return loss;
    const judged = named(param.attributes, standIn.name);
    const written = withValue(
      value ?? { ...name, name: 'value' },
      standIn.name === 'name' ? '' : (judged?.value ?? ''),
    );
    // Java clears away its stand-in attribute last, even when that is `name` or `value` itself.
    const pair = [name, written].filter((one) => one.name !== standIn.name);
    param.attributes = sortByName([...param.attributes.filter((one) => one !== judged), ...pair]);
    return undefined;
  }
}

const FEW = 16;

/** An insertion sort, because the built-in one spends longer setting up than a tag's few attributes take. */
function sortByName(attributes: readonly Attribute[]): Attribute[] {
  if (attributes.length > FEW) return attributes.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const sorted: Attribute[] = [];
  for (const attribute of attributes) {
    let index = sorted.length;
    for (let before; index > 0 && (before = sorted[index - 1]) && before.name > attribute.name; index--) {
      sorted[index] = before;
    }
    sorted[index] = attribute;
  }
  return sorted;
}
