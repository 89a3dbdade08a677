// The table of holes: the ways in which a server writes more than its policy allows.
// Both ends of each range were found by running the releases around them.
import type { HoleId } from '../judge/finding';
import type { Policy, TagAction } from '../policy/model';
import type { Place } from '../text/span';
import type { DifferenceName } from './antisamy/versions';
import type { Difference } from './antisamy/versions/difference';

/** One way in which a mode's server writes more than its policy allows. */
export interface Hole {
  readonly id: HoleId;
  /** Of the worst that can get through. */
  readonly severity: 'error' | 'warning';
  /** Plain text to follow "the server". */
  readonly does: string;
  readonly advisory?: string;
  /** Gets through under a policy that has what the hole needs, and refuses the example's `go`. */
  readonly example: string;
  /** What a policy must have, in plain text. */
  readonly needs: string;
  /** The rule or directive that gives the hole what it needs. For CSS rules it goes by sample values, so none is no proof. */
  readonly openedBy: (policy: Policy) => Place | undefined;
  /** The first later release of the mode's own product without it, as in "ESAPI 2.3.0.0". */
  readonly fixedIn: string | undefined;
}

export interface HoleRow extends Omit<Hole, 'id' | 'fixedIn'> {
  /** The releases of AntiSamy that have it, alone or inside ESAPI or Sling. An absent end is open. */
  readonly antiSamy?: Partial<Pick<Difference, 'from' | 'to' | 'only'>> & {
    readonly unless?: DifferenceName;
  };
  /** Sling's own engine has it, in every release. */
  readonly sling?: true;
}

const EVERY_RELEASE = {};

function ruleFor({ tags }: Policy, name: string, ...actions: TagAction[]): Place | undefined {
  const rule = tags.get(name);
  return rule && actions.includes(rule.action) ? rule.place : undefined;
}

const keeps =
  (...names: string[]) =>
  (policy: Policy): Place | undefined =>
    names.map((name) => ruleFor(policy, name, 'validate', 'truncate')).find(Boolean);

const keepsComments = ({ directives, directivePlaces }: Policy): Place | undefined =>
  directives.preserveComments ? directivePlaces.preserveComments : undefined;

const keepsCommentsAnd =
  (...names: string[]) =>
  (policy: Policy): Place | undefined =>
    keeps(...names)(policy) && keepsComments(policy);

const scansStylesheets = (policy: Policy): Place | undefined => ruleFor(policy, 'style', 'validate');

/** The first CSS rule that accepts one of the values, in lower case as rules see them. */
const acceptsCss =
  (...values: string[]) =>
  ({ cssProperties }: Policy): Place | undefined =>
    [...cssProperties.values()].find(({ regexps }) =>
      regexps.some(({ pattern }) => values.some((value) => pattern.test(value) === 'match')),
    )?.place;

function acceptsUrlByRegexp(policy: Policy): Place | undefined {
  const kept = [...policy.tags.values()].filter(({ action }) => action === 'validate');
  return [...kept.map(({ attributes }) => attributes), policy.globalAttributes]
    .flatMap((rules) => [rules.get('href'), rules.get('src')])
    .find((rule) => rule?.regexps.length)?.place;
}

const TEXT_ONLY = ['noscript', 'noembed', 'noframes', 'iframe', 'textarea', 'title', 'xmp'];
const BREAKS_OUT = '<![CDATA[</style><img src=x onerror=go()>]]>';

export const HOLES: Readonly<Record<HoleId, HoleRow>> = {
  // Comments
  'comment-marker': {
    antiSamy: EVERY_RELEASE,
    severity: 'error',
    does: 'takes a conditional marker out of a comment, and a browser reads what is left as markup',
    example: '<p><!--[if]>><b onclick=go()>--></p>',
    needs: 'preserveComments',
    openedBy: keepsComments,
  },
  'comment-ends-at-once': {
    antiSamy: { to: '1.6.5' },
    severity: 'error',
    does: 'keeps a comment that starts with <!-->, where a browser ends it',
    example: '<p><!--><b onclick=go()>--></p>',
    needs: 'preserveComments',
    openedBy: keepsComments,
  },
  'comment-ends-at-bang': {
    antiSamy: { to: '1.7.4', unless: 'transformerWrites' },
    advisory: 'CVE-2024-23635',
    severity: 'error',
    does: 'keeps a comment that holds --!>, where a browser ends it',
    example: '<p><!--a--!><b onclick=go()>--></p>',
    needs: 'preserveComments',
    openedBy: keepsComments,
  },
  'comment-ends-element': {
    antiSamy: { to: '1.7.3' },
    advisory: 'CVE-2023-43643',
    severity: 'error',
    does: 'keeps a comment inside <noscript> or its kin, where a browser sees only the end tag in it',
    example: '<noscript><!--</noscript><b onclick=go()>--></noscript>',
    needs: 'preserveComments, and a kept element that holds only text, such as <noscript>',
    openedBy: keepsCommentsAnd(...TEXT_ONLY),
  },
  'comment-ends-title': {
    antiSamy: EVERY_RELEASE,
    severity: 'error',
    does: 'keeps a comment inside <title> or its kin, where a browser sees only the end tag in it',
    example: '<svg><title><!--</title ><b onclick=go()>-->',
    needs: 'preserveComments, and a kept <title>',
    openedBy: keepsCommentsAnd('title'),
  },

  // Stylesheets and style attributes
  'smuggled-in-style': {
    antiSamy: { to: '1.6.5', only: 'dom' },
    advisory: 'CVE-2022-28367',
    severity: 'error',
    does: 'scans only the first text in a self-closed <style/>, and writes the rest as it stands',
    example: `<style/>p{}${BREAKS_OUT}`,
    needs: 'a validated <style>',
    openedBy: scansStylesheets,
  },
  'smuggled-after-tag': {
    antiSamy: { to: '1.6.6.1', only: 'dom' },
    advisory: 'CVE-2022-29577',
    severity: 'error',
    does: 'writes the text after a tag in a self-closed <style/> as it stands',
    example: `<style/>p{}<br>${BREAKS_OUT}`,
    needs: 'a validated <style>',
    openedBy: scansStylesheets,
  },
  'smuggled-in-first-tag': {
    antiSamy: { from: '1.6.6.1', to: '1.7.3', only: 'dom' },
    severity: 'error',
    does: 'writes the text of an element that comes first in a self-closed <style/> as it stands',
    example: `<style/><x>p{}${BREAKS_OUT}</x>`,
    needs: 'a validated <style>',
    openedBy: scansStylesheets,
  },
  'unjudged-style-attributes': {
    antiSamy: { to: '1.5.3', only: 'sax' },
    advisory: 'CVE-2016-10006',
    severity: 'error',
    does: 'keeps every attribute of a <style>, whatever the policy says',
    example: '<style onload="go()">p {}</style>',
    needs: 'a validated <style>',
    openedBy: scansStylesheets,
  },
  'truncated-style': {
    antiSamy: EVERY_RELEASE,
    severity: 'error',
    does: 'does not scan the CSS of a <style> whose action is "truncate"',
    example: '<style>p { behavior: url(go) }</style>',
    needs: 'the action "truncate" for <style>',
    openedBy: (policy) => ruleFor(policy, 'style', 'truncate'),
  },
  'css-breaks-out': {
    antiSamy: EVERY_RELEASE,
    sling: true,
    severity: 'error',
    does: 'writes CSS so that a browser ends it elsewhere, and can read more declarations or markup in it',
    example: `<style>p { content: 'a;behavior:url(go)' }</style>`,
    needs: 'a CSS rule that accepts ";", a quote or a tag in a value',
    openedBy: acceptsCss('a;b:c', "'a b;c:d'", '"a b;c:d"', "a'b", 'url(a);b:c(d)', 'a</style>'),
  },
  'css-escape': {
    antiSamy: EVERY_RELEASE,
    sling: true,
    severity: 'warning',
    does: 'tests CSS with its escapes, which a browser decodes to something that the policy refuses',
    example: String.raw`<p style="content: f\ixed">a</p>`,
    needs: 'a CSS rule that accepts a backslash',
    openedBy: acceptsCss('f\\ixed', 'url(\\6a)'),
  },
  'escaped-stylesheet': {
    antiSamy: { from: '1.5.3', to: '1.6.8', only: 'sax' },
    sling: true,
    severity: 'error',
    does: 'writes character references into a stylesheet, so that a browser reads the text of a value as more CSS',
    example: '<math><mi><style>p { content: "a b;behavior:url(go);" }</style></mi></math>',
    needs:
      'a validated <style>, a CSS rule that accepts ":", and useXHTML or, in Sling from 2.3, a kept <svg> or <math>',
    openedBy: (policy) =>
      (policy.traits.xhtmlStylesheet ? policy.directives.useXHTML : keeps('svg', 'math')(policy)) &&
      scansStylesheets(policy)
        ? acceptsCss('"a b;c:d"', '"a: b"')(policy)
        : undefined,
  },

  // Addresses, attributes and tags
  'unescaped-url': {
    antiSamy: { to: '1.6.3', unless: 'transformerWrites' },
    advisory: 'CVE-2021-35043',
    severity: 'error',
    does: 'writes href and src unescaped, so that a browser reads more in them than the policy saw',
    example: '<a href="javascript&amp;colon;go()">a</a>',
    needs: 'useXHTML off, and a regexp for href or src that accepts "&"',
    openedBy: (policy) => (policy.directives.useXHTML ? undefined : acceptsUrlByRegexp(policy)),
  },
  'unescaped-attribute': {
    antiSamy: { to: '1.4.4', only: 'sax' },
    severity: 'error',
    does: 'writes "<" in an attribute unescaped, so that it can end a <noscript> or its kin around it',
    example: '<noscript><p title="</noscript><b onclick=go()>">a</p></noscript>',
    needs: 'a kept element that holds only text, such as <noscript>, and an attribute that accepts "<"',
    openedBy: keeps(...TEXT_ONLY),
  },
  'unlisted-rel': {
    antiSamy: { from: '1.6.5', only: 'sax' },
    severity: 'warning',
    does: 'keeps any rel on a link, unless <a> has a rule of its own for rel',
    example: '<a rel="opener">a</a>',
    needs: 'a validated <a> with no rule of its own for rel',
    openedBy: (policy) =>
      policy.tags.get('a')?.attributes.has('rel') ? undefined : ruleFor(policy, 'a', 'validate'),
  },
  'self-closed-element': {
    antiSamy: { unless: 'transformerWrites' },
    severity: 'error',
    does: 'writes an empty element that holds only text with />, so that a browser reads what follows as its text',
    example: '<textarea></textarea><p><!--</textarea><b onclick=go()>--></p>',
    needs: '<style>, or with preserveComments <textarea> or its kin, written with /> when empty',
    openedBy(policy) {
      const { traits, directives, allowedEmptyTags, requireClosingTags } = policy;
      if (traits.selfClosesEmptyTags !== true && !directives.useXHTML) return undefined;
      const names = directives.preserveComments ? ['style', ...TEXT_ONLY] : ['style'];
      const selfClosing = names.filter(
        (name) => allowedEmptyTags.names.has(name) && !requireClosingTags.names.has(name),
      );
      return keeps(...selfClosing)(policy);
    },
  },
  'script-breaks-out': {
    antiSamy: EVERY_RELEASE,
    severity: 'error',
    does: 'keeps a script that a browser ends somewhere else',
    example: '<script>a</script/><b onclick=go()></script>',
    needs: 'a kept <script>',
    openedBy: keeps('script'),
  },
  'image-is-img': {
    antiSamy: EVERY_RELEASE,
    sling: true,
    severity: 'error',
    does: 'keeps <image>, which outside <svg> a browser reads as <img>',
    example: '<image src="go">a</image>',
    needs: 'a kept <image>',
    openedBy: keeps('image'),
  },
  'endless-plaintext': {
    antiSamy: EVERY_RELEASE,
    severity: 'warning',
    does: 'keeps <plaintext>, which has no end and swallows the rest of the page',
    example: '<plaintext>a',
    needs: 'a kept <plaintext>',
    openedBy: keeps('plaintext'),
  },

  // Sling's own engine
  'unscanned-style': {
    sling: true,
    severity: 'error',
    does: 'does not scan a style attribute that has a rule on its tag and no global one',
    example: '<p style="behavior: url(go)">a</p>',
    needs: 'a rule for style on a tag, and no global one',
    openedBy: ({ tags, globalAttributes }) =>
      globalAttributes.has('style')
        ? undefined
        : [...tags.values()].find(
            ({ action, attributes }) => action === 'validate' && attributes.has('style'),
          )?.place,
  },
  'unscanned-comment': {
    sling: true,
    severity: 'error',
    does: 'writes the markup inside <comment> unscanned',
    example: '<comment><b onclick=go()></comment>',
    needs: 'a kept <comment>',
    openedBy: keeps('comment'),
  },
  'deepest-style': {
    sling: true,
    severity: 'error',
    does: 'leaves a <style> open at depth 256, so that the text after it becomes CSS',
    example: `${'<div>'.repeat(255)}<style></style>p{behavior:url(go)}`,
    needs: 'a kept <style>',
    openedBy: keeps('style'),
  },
  'unasked-pre': {
    sling: true,
    severity: 'error',
    does: 'writes <xmp>, <listing> and <plaintext> as <pre>, without asking the rule for that tag',
    example: '<xmp>a</xmp>',
    needs: 'a kept <xmp>, <listing> or <plaintext>',
    openedBy: keeps('xmp', 'listing', 'plaintext'),
  },
};
