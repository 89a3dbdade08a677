import { withValue, type Attribute, type Element } from '../../../html/tree';
import { named } from '../../../judge/html/anchors';
import { AttributeCleaner } from '../../../judge/html/attributes';
import { asEmbedAttribute } from '../../../judge/html/param';
import { withoutRepeats } from '../../../judge/html/repeated-attributes';
import type { ScanState } from '../../../judge/html/state';
import type { TagLoss } from '../../../judge/html/tag-loss';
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
  protected override cleanParam(param: Element, embed: TagRule): TagLoss | undefined {
    const attributes = this.toJudge(param);
    const name = named(attributes, 'name');
    const value = named(attributes, 'value');
    const others = attributes.filter((attribute) => attribute !== name && attribute !== value);
    if (!name?.value) {
      param.attributes = others;
      const loss = this.validate(param, { ...embed, attributes: new Map() });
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
    const loss = this.validate(param, embed);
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

const NAMED: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const ESCAPED_BY_JAVA =
  /[^\p{L}\p{Nd}\t-\r\x1c- \u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]|[^\0-\uffff]/gu;

/** Java escapes the names and values inside an encoded tag once more, so that readers see the references. */
function escapeAsJava(text: string): string {
  return text.replace(ESCAPED_BY_JAVA, (character) => {
    const code = character.charCodeAt(0);
    const isDropped = code < 0x20 || code >= 0x7f;
    return NAMED[character] ?? (isDropped ? '' : `&#${code};`);
  });
}

export function spellEncodedAsDom({ name, attributes }: Element, hasContent: boolean): [string, string] {
  const opening = `<${name}${attributes.map(({ name, value }) => ` ${escapeAsJava(name)}="${escapeAsJava(value)}"`).join('')}`;
  return hasContent ? [`${opening}>`, `</${name}>`] : [`${opening}/>`, ''];
}
