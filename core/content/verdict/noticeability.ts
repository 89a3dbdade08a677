// Orders losses and damage by what a reader notices, and names each group of them for a list.
import type { ContentCode } from '../../judge/codes';
import { isLoss, type Finding } from '../../judge/finding';
import { excerpt } from '../../text/quote';
import { words } from '../../text/words';
import { lostTag, nameSubject } from '../kinds';
import { isInvisible, type JudgedFinding } from '../visibility';

/** The most noticeable first. */
const HARMS = [
  'document',
  'image',
  'text',
  'link',
  'stylesheet',
  'joined-words',
  'split-words',
  'formatting',
  'invisible',
] as const;

type Harm = (typeof HARMS)[number];

export interface Noticeability {
  readonly harm: Harm;
  /** Lower is noticed sooner. */
  readonly rank: number;
  /** Equal for findings that belong in one group, such as `color removed` or `words joined`. */
  readonly label: string;
}

/** Findings whose code tells the harm. In the outcome, `$` stands for the name of the subject. */
const BY_CODE: Readonly<Partial<Record<ContentCode, readonly [Harm, outcome: string]>>> = {
  'server-lets-through': ['document', '$ let through'],
  'java-would-throw': ['document', '$ makes the server throw'],
  'input-too-large': ['document', 'input too large'],
  'java-garbles-text': ['text', 'text garbled'],
  'escape-decoded': ['text', 'escape decoded'],
  'css-for-xhtml': ['stylesheet', 'stylesheet broken by useXHTML'],
  'words-joined': ['joined-words', 'words joined'],
  'space-added': ['split-words', 'space added'],
  'java-self-closes': ['formatting', '$ left open'],
  'css-damaged': ['formatting', '$ damaged'],
  'css-font-unquoted': ['formatting', '$ unquoted'],
  'java-repeats-rel': ['invisible', 'rel repeated'],
  'stray-end-tag': ['invisible', 'end tag of $ left out'],
};

const IMAGES = words('img image svg');
const PLAYERS = words('audio embed iframe object video');
const LINKS = words('a area');
const STYLESHEETS = words('link style');
/** What these hold is not shown. */
const UNSHOWN = words('head noembed noframes noscript script template title xml');

/** `html` is the text that the finding's offsets are in. */
export function noticeabilityOf(html: string, finding: JudgedFinding): Noticeability {
  const known = BY_CODE[finding.code];
  const harm = isInvisible(finding) ? 'invisible' : (known?.[0] ?? harmOf(html, finding));
  const outcome = known?.[1].replace('$', () => nameOf(finding)) ?? outcomeOf(html, finding);
  return { harm, rank: HARMS.indexOf(harm), label: harm === 'image' ? `image lost: ${outcome}` : outcome };
}

function harmOf(html: string, finding: Finding): Harm {
  const { code, effect, subject } = finding;
  if (!isLoss(finding) && code !== 'sling-breaks-value' && code !== 'browser-would-misread')
    return 'invisible';
  const tag = lostTag(html, finding);
  if (tag !== undefined) return harmOfTag(html, finding, tag);
  switch (subject.kind) {
    case 'attribute':
      return harmOfAttribute(subject.tag, subject.attribute);
    case 'css-declaration':
      return subject.property.startsWith('background') && /url\(/i.test(subject.value)
        ? 'image'
        : 'formatting';
    case 'css-import':
      return 'stylesheet';
    default:
      return code === 'markup-removed' || effect === 'encoded' ? 'text' : 'formatting';
  }
}

function harmOfTag(html: string, { effect, start, end }: Finding, tag: string): Harm {
  if (IMAGES.has(tag)) return 'image';
  if (effect === 'encoded' || PLAYERS.has(tag)) return 'text';
  if (STYLESHEETS.has(tag)) return 'stylesheet';
  const gone = effect === 'removed' ? html.slice(start, end) : '';
  if (UNSHOWN.has(tag)) {
    if (effect === 'unwrapped' && tag !== 'head') return 'text';
    return /<style\b/i.test(gone) ? 'stylesheet' : 'formatting';
  }
  if (/>\s*[^\s<]/.test(gone)) return 'text';
  if (/<img\b/i.test(gone)) return 'image';
  return LINKS.has(tag) ? 'link' : 'formatting';
}

function harmOfAttribute(tag: string, attribute: string): Harm {
  if (attribute === 'background' || attribute === 'poster') return 'image';
  if (attribute === 'src' && (IMAGES.has(tag) || tag === 'input')) return 'image';
  if ((attribute === 'src' || attribute === 'data') && PLAYERS.has(tag)) return 'text';
  if (attribute !== 'href') return 'formatting';
  return LINKS.has(tag) ? 'link' : STYLESHEETS.has(tag) ? 'stylesheet' : 'formatting';
}

function outcomeOf(html: string, finding: Finding): string {
  const { effect, subject } = finding;
  const tag = lostTag(html, finding);
  // An image has no content to stay.
  const verb = effect === 'none' ? 'damaged' : effect === 'unwrapped' && tag === 'img' ? 'removed' : effect;
  return tag !== undefined && subject.kind === 'attribute'
    ? `<${excerpt(tag)}> ${verb} for its ${excerpt(subject.attribute)}`
    : `${nameOf(finding)} ${verb}`;
}

function nameOf({ subject }: Finding): string {
  return nameSubject(subject) + (subject.kind === 'attribute' ? ` on <${excerpt(subject.tag)}>` : '');
}
