import { isScriptAttribute, isScriptUrl, URL_ATTRIBUTES } from '../../html/script-risk';
import { words } from '../../text/words';
import { kind, type ValueKind } from './kind';
import { URL_LIST, urlKinds } from './urls';

const { raw } = String;

const PROSE = ['Größe 2, “blue” & more!', "It's (50%) off: why?", ''];

const WHOLE_NUMBER = kind('wholeNumber', 'any whole number', raw`[+-]?\d{1,18}`, '7', '1200', '-1');
const NUMBER = kind('decimalNumber', 'any number', raw`[+-]?\d{0,18}\.?\d{1,18}`, '7', '0.25', '-1.5');
const SIZE = kind('htmlSize', 'any size', raw`\d{1,9}(?:\.\d+)?(?:px|pt|em|%)?|auto`, '7', '120px', '33.5%');
const COLOUR = kind('htmlColor', 'any colour', '#?[0-9a-f]{3,8}|[a-z]{3,20}', '#1a2B3c', '#fff', 'teal');
const WORD = kind('singleWord', 'any single word', raw`[a-z_][\w-]*`, 'right', '_top', 'en-GB');
const NAME = kind('singleName', 'any one name', raw`[\p{L}\p{N}_:.-]+`, 'note-2', 'Größe_1');
const NAMES = kind('nameList', 'any list of names', raw`[\p{L}\p{N}\s_:.-]*`, 'note-2', 'wide Größe_1');
const FLAG = kind('htmlFlag', 'any one word or none', '[a-z01]*', '', 'true');
const PLAYER_FEATURE =
  'accelerometer|autoplay|clipboard-write|encrypted-media|fullscreen|gyroscope|picture-in-picture|web-share';
const PLAYER_FEATURES = kind(
  'playerFeatures',
  "any of a video player's permissions",
  raw`\s*(?:(?:${PLAYER_FEATURE})[;\s]*){0,16}`,
  'encrypted-media; picture-in-picture;',
  'autoplay',
);
const PLAIN_TEXT = kind('plainText', 'any plain text', '[^<>]*', ...PROSE);
const TEXT_WITH_ARROWS = kind('textWithoutTags', 'any text without "<"', '[^<]*', 'a > b', ...PROSE);

/** For attributes whose meaning we do not know, where a page's script may take the value for an address. */
export const INERT_TEXT = kind(
  'inertText',
  'any plain text',
  raw`(?! *(?:javascript:|vbscript:|data: *[\w-]+/))[^\p{Cntrl}<>]*`,
  ...PROSE,
);

const BY_MEANING: readonly (readonly [ReadonlySet<string>, readonly ValueKind[]])[] = [
  [
    words(`alt title summary abbr label placeholder value content download face aria-label aria-description
      aria-placeholder aria-roledescription aria-valuetext`),
    [PLAIN_TEXT, TEXT_WITH_ARROWS],
  ],
  [words('width height cellpadding cellspacing border hspace vspace'), [SIZE]],
  [words('color bgcolor bordercolor text link vlink alink'), [COLOUR]],
  [words('id name for'), [NAME]],
  [
    words(`allowfullscreen autoplay checked controls disabled hidden ismap loop multiple muted noshade nowrap open
      playsinline readonly required reversed selected`),
    [FLAG],
  ],
  [words('class rel sandbox headers aria-labelledby aria-describedby aria-controls aria-owns'), [NAMES]],
  [words('align valign dir lang xml:lang hreflang target role scope shape clear type loading'), [WORD]],
];

/** Narrowest first. Both arguments are lower case. */
export function attributeKinds(attribute: string, value: string): readonly ValueKind[] {
  if (attribute === 'style' || isScriptAttribute(attribute) || isScriptUrl(value)) return [];
  // Other permissions, such as the camera, are allowed by name or not at all.
  if (attribute === 'allow') return [PLAYER_FEATURES];
  if (attribute === 'srcset') return [URL_LIST];
  if (URL_ATTRIBUTES.has(attribute)) return urlKinds(value);
  const meant = BY_MEANING.find(([names]) => names.has(attribute))?.[1] ?? [];
  return [...meant, WHOLE_NUMBER, NUMBER, INERT_TEXT];
}
