// Finds the encoding that a page declares, by the HTML standard's "determining the character encoding".
import type { ContentKind } from '../../../core/html/raw-text';
import { Source } from '../../../core/html/source';
import { Tokenizer } from '../../../core/html/tokenizer';
import type { StartTag } from '../../../core/html/tree';
import { webEncoding } from './codecs';
import { isWide } from './detect';
import { sniffer } from './libraries';

export interface Declaration {
  readonly name: string;
  /** Every browser goes by it. They differ on a `<meta>` inside a script, or far down in the body. */
  readonly isFirm: boolean;
}

const PRESCAN_REACH = 1024;
const XML_DECLARATION = /^<\?xml[^>]*?encoding[\0- ]*=[\0- ]*(["'])([^\0- >"']*)\1[^>]*>/;
const CONTENT_CHARSET = /charset[\t\n\f\r ]*=[\t\n\f\r ]*(?:"([^"]*)"|'([^']*)'|([^\t\n\f\r ;]*))/i;
const HEAD_TAG = /^(?:html|head|base|link|meta|noscript|script|style|title)$/;
const RAW_TEXT_TAG = /^(?:iframe|noembed|noframes|noscript|style|textarea|title|xmp)$/;

function declaredBy(label: string | undefined): string | undefined {
  const name = label === undefined ? undefined : webEncoding(label);
  if (name === 'x-user-defined') return 'windows-1252';
  // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
  return name !== undefined && isWide(name) ? 'utf-8' : name;
}

function prescan(bytes: Buffer): string | undefined {
  // A tag that the reach cuts short declares nothing.
  const head = bytes.subarray(0, bytes.lastIndexOf('>', PRESCAN_REACH - 1) + 1);
  const sniff = sniffer();
  try {
    return sniff(head, { defaultEncoding: '' }).toLowerCase() || undefined;
  } catch {
    // It throws on a `content` that ends at the word "charset". The tokenizer then decides alone.
    return undefined;
  }
}

function encodingOfMeta({ attributes }: StartTag): string | undefined {
  const valueOf = (wanted: string): string | undefined =>
    attributes.find(({ name }) => name === wanted)?.value;
  const isPragma = valueOf('http-equiv')?.toLowerCase() === 'content-type';
  const found = isPragma ? CONTENT_CHARSET.exec(valueOf('content') ?? '') : null;
  return declaredBy(valueOf('charset')) ?? declaredBy(found?.[1] ?? found?.[2] ?? found?.[3]);
}

interface ParsedMeta {
  readonly name: string;
  /** Past the prescan's reach, but in the head, where browsers go on looking. */
  readonly isLateInHead: boolean;
  /** An earlier `<meta>` stands where only some browsers see it. */
  readonly followsDecoy: boolean;
}

/** The first `<meta>` that the parser meets, which overrules the prescan. */
function firstParsedMeta(html: string): ParsedMeta | undefined {
  let first: ParsedMeta | undefined;
  let isInHead = true;
  let followsDecoy = false;
  const ignore = (): void => undefined;
  new Tokenizer(new Source(html), {
    inForeignContent: false,
    startTag(tag): ContentKind {
      isInHead &&= HEAD_TAG.test(tag.name);
      const name = tag.name === 'meta' && !first ? encodingOfMeta(tag) : undefined;
      if (name) first = { name, isLateInHead: isInHead && tag.end > PRESCAN_REACH, followsDecoy };
      if (tag.name === 'script' || tag.name === 'plaintext') return tag.name;
      return RAW_TEXT_TAG.test(tag.name) ? 'raw' : 'markup';
    },
    endTag: (name) => void (isInHead &&= name !== 'head' && HEAD_TAG.test(name)),
    text({ form, data }): void {
      if (form === 'raw') followsDecoy ||= /<meta/i.test(data);
      else isInHead &&= data.trim() === '';
    },
    comment: ignore,
    drop: ignore,
  }).run();
  return first;
}

/** For bytes with no byte-order mark. A label that browsers do not know is passed over. */
export function findHtmlDeclaration(bytes: Buffer): Declaration | undefined {
  const html = bytes.toString('latin1');
  const inXml = declaredBy(XML_DECLARATION.exec(html.slice(0, PRESCAN_REACH))?.[2]);
  const hasMeta = /<meta/i.test(html);
  const early = hasMeta ? prescan(bytes) : undefined;
  const parsed = hasMeta
    ? (firstParsedMeta(html.slice(0, PRESCAN_REACH)) ?? firstParsedMeta(html))
    : undefined;
  const name = parsed?.name ?? early ?? inXml;
  if (name === undefined) return undefined;
  if (!parsed) return { name, isFirm: early === undefined };
  const isSeen = early === undefined ? parsed.isLateInHead : early === name;
  // Served as XHTML, the page goes by its XML declaration.
  return { name, isFirm: isSeen && !parsed.followsDecoy && (inXml ?? name) === name };
}
