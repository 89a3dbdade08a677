import { byTagName } from '../../../html/by-tag-name';
import { words } from '../../../text/words';

/** Written exactly so, these keep their capitals, and then match no rule: a policy's names are lower-cased. */
const MIXED_CASE_TAGS = words(`
  animateColor animateMotion animateTransform clipPath feBlend feColorMatrix feComponentTransfer feComposite
  feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG
  feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset fePointLight feSpecularLighting
  feSpotLight feTile feTurbulence foreignObject linearGradient radialGradient solidColor textArea textPath`);

const MIXED_CASE_ATTRIBUTES = words(`
  attributeName attributeType baseFrequency baseProfile calcMode clipPathUnits contentScriptType definitionURL
  diffuseConstant edgeMode externalResourcesRequired filterUnits gradientTransform gradientUnits kernelMatrix
  kernelUnitLength keyPoints keySplines keyTimes lengthAdjust limitingConeAngle markerHeight markerUnits markerWidth
  maskContentUnits maskUnits numOctaves pathLength patternContentUnits patternTransform patternUnits pointsAtX
  pointsAtY pointsAtZ preserveAlpha preserveAspectRatio primitiveUnits refX refY repeatCount repeatDur
  requiredExtensions requiredFeatures specularConstant specularExponent spreadMethod startOffset stdDeviation
  stitchTiles surfaceScale systemLanguage tableValues targetX targetY textLength viewBox xChannelSelector
  yChannelSelector zoomAndPan`);

const CAPITAL = /[A-Z]/;
const WRITABLE = /^(?![_-])(?=.{1,128}$)[\w-]+(?::[\w-]+)?(?<![_-])$/;

function readName(written: string, mixedCase: ReadonlySet<string>): string {
  if (!CAPITAL.test(written) || written.includes(':') || mixedCase.has(written)) return written;
  return written.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());
}

export const tagName = (written: string): string => readName(written, MIXED_CASE_TAGS);
export const attributeName = (written: string): string => readName(written, MIXED_CASE_ATTRIBUTES);

/** Sling leaves out a tag or attribute with any other name, even one that the policy allows. */
export const isWritableName = byTagName((name) => WRITABLE.test(name));

/** The clause for a name that no rule can match, if it is one. */
export function whyUnmatchable(name: string): string | undefined {
  if (!CAPITAL.test(name)) return undefined;
  return `Sling keeps the capitals of this name but not of a policy's, so only ${name.toLowerCase()} can be allowed`;
}
