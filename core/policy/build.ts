import type { Place } from '../text/span';
import { isTagAction, writtenAction } from './actions';
import { BUILT_IN_CLOSING_TAGS, BUILT_IN_EMPTY_TAGS } from './built-in';
import {
  DIRECTIVE_NAMES,
  directiveDefault,
  effectiveValue,
  findDirective,
  fixedValue,
  type Directives,
} from './directives';
import type { AttributeRule, OnInvalid, Policy, PropertyRule, RegexpRule, TagList, TagRule } from './model';
import { isBound, keyOf, refersToCommonAttribute } from './references';
import type { PolicySources } from './sources';
import type { Traits } from './traits';
import { literalsOf, patternOf, readAttributeRule, readOnInvalid, readPropertyRule } from './value-rules';
import { descendantsOf, ofKind, placeOf, textOf, valueOf, type PolicyDocument, type XmlElement } from './xml';

const built = new WeakMap<PolicySources, Policy>();

/** Reads as much as makes sense and never throws. To scan content, use `compilePolicy`. */
export function buildPolicy(sources: PolicySources): Policy {
  const policy = built.get(sources) ?? build(sources);
  built.set(sources, policy);
  return policy;
}

function build({ mode, traits, main, layers }: PolicySources): Policy {
  const rules = new Rules(traits);
  for (const layer of layers) rules.add(layer);
  const { tables } = rules;
  const { directives, directivePlaces } = readDirectives(
    layers.flatMap((layer) => ofKind(layer, 'directive')),
    traits,
  );
  // Spelt out, here and for rules: a spread gives each object a shape of its own, which slows the scanner.
  return {
    directives,
    directivePlaces,
    regexps: tables.regexps,
    commonAttributes: tables.commonAttributes,
    globalAttributes: tables.globalAttributes,
    dynamicAttributes: tables.dynamicAttributes,
    tagsToEncode: tables.tagsToEncode,
    tags: tables.tags,
    cssProperties: tables.cssProperties,
    mode,
    traits,
    file: main.file,
    allowedEmptyTags: readTagList(ofKind(main, 'allowed-empty-tags'), BUILT_IN_EMPTY_TAGS),
    requireClosingTags: readTagList(
      ofKind(main, 'require-closing-tags'),
      traits.skippedSections.includes('require-closing-tags') ? new Set() : BUILT_IN_CLOSING_TAGS,
    ),
  };
}

function readDirectives(
  elements: readonly XmlElement[],
  traits: Traits,
): Pick<Policy, 'directives' | 'directivePlaces'> {
  const values = Object.fromEntries(DIRECTIVE_NAMES.map((name) => [name, directiveDefault(name, traits)]));
  const directivePlaces: Partial<Record<keyof Directives, Place>> = {};
  for (const element of elements) {
    const name = findDirective(valueOf(element, 'name'), traits);
    if (name === undefined || fixedValue(name, traits) !== undefined) continue;
    values[name] = effectiveValue(name, valueOf(element, 'value'), traits);
    directivePlaces[name] = placeOf(element);
  }
  return { directives: values as unknown as Directives, directivePlaces };
}

function readTagList(sections: readonly XmlElement[], builtIn: ReadonlySet<string>): TagList {
  const [first] = sections;
  if (!first) return { names: builtIn };
  return { names: new Set(sections.flatMap((section) => [...literalsOf(section)])), place: placeOf(first) };
}

function variantOf(
  { name, literals, regexps, place }: AttributeRule,
  onInvalid: OnInvalid,
  reference: Place | undefined,
): AttributeRule {
  return { name, literals, regexps, place, onInvalid, reference };
}

/** References are resolved as each file is added, so a later file does not change an earlier file's rules. */
class Rules {
  readonly tables = {
    regexps: new Map<string, RegexpRule>(),
    commonAttributes: new Map<string, AttributeRule>(),
    globalAttributes: new Map<string, AttributeRule>(),
    dynamicAttributes: new Map<string, AttributeRule>(),
    tagsToEncode: new Map<string, Place>(),
    tags: new Map<string, TagRule>(),
    cssProperties: new Map<string, PropertyRule>(),
  };

  constructor(private readonly traits: Traits) {}

  add(layer: PolicyDocument): void {
    const {
      regexps,
      commonAttributes,
      globalAttributes,
      dynamicAttributes,
      tagsToEncode,
      tags,
      cssProperties,
    } = this.tables;
    for (const element of ofKind(layer, 'common-regexp')) {
      const name = valueOf(element, 'name');
      regexps.set(name, { name: name || undefined, pattern: patternOf(element), place: placeOf(element) });
    }
    for (const element of ofKind(layer, 'common-attribute'))
      commonAttributes.set(keyOf(element), readAttributeRule(element, regexps));
    for (const element of ofKind(layer, 'global-attribute')) {
      const rule = this.referredBy(element);
      if (rule) globalAttributes.set(rule.name, rule);
    }
    for (const element of ofKind(layer, 'dynamic-attribute')) {
      const rule = this.referredBy(element);
      // Java drops the last character, whether or not it is the "*".
      if (rule) dynamicAttributes.set(rule.name.slice(0, -1), rule);
    }
    for (const element of this.traits.honoursTagsToEncode ? ofKind(layer, 'encoded-tag') : []) {
      tagsToEncode.set(textOf(element).toLowerCase() || keyOf(element), placeOf(element));
    }
    for (const element of ofKind(layer, 'tag')) tags.set(keyOf(element), this.readTag(element));
    for (const element of ofKind(layer, 'property'))
      cssProperties.set(keyOf(element), readPropertyRule(element, regexps, this.traits));
  }

  private referredBy(element: XmlElement): AttributeRule | undefined {
    const common = this.tables.commonAttributes.get(keyOf(element));
    return common && variantOf(common, common.onInvalid, placeOf(element));
  }

  private readTag(element: XmlElement): TagRule {
    const attributes = new Map<string, AttributeRule>();
    for (const child of descendantsOf(element, 'tag-attribute')) {
      const rule = this.readTagAttribute(child);
      if (rule) attributes.set(rule.name, rule);
    }
    const action = writtenAction(element);
    return {
      name: keyOf(element),
      action: isTagAction(action) ? action : 'remove',
      attributes,
      place: placeOf(element),
    };
  }

  private readTagAttribute(element: XmlElement): AttributeRule | undefined {
    if (!refersToCommonAttribute(element)) return readAttributeRule(element, this.tables.regexps);
    const referred = this.referredBy(element);
    const inherits = valueOf(element, 'onInvalid') === '' && !isBound(element);
    if (!referred || inherits) return referred;
    const rule = variantOf(referred, readOnInvalid(element), referred.reference);
    if (this.traits.onInvalidLeaks)
      this.tables.commonAttributes.set(rule.name, variantOf(rule, rule.onInvalid, undefined));
    return rule;
  }
}
