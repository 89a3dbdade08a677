// A file's kind, for the command line and the editor alike: how it is read, and whether it may be rewritten as HTML.
import { basename, isAbsolute } from 'node:path';
import { isPolicyText, rootNameOf } from '../../core/policy/xml/prolog';
import { words } from '../../core/text/words';
import { CONFIGURATION_NAME } from './configuration/types';
import { previewOf } from './files/encoding/sniff';
import { realPath } from './files/paths';
import type { Workspace } from './workspace';

export type FileKind =
  | 'configuration'
  | 'policy'
  | 'html'
  /** The HTML is in its fields. */
  | 'fields'
  /** It has fields, but none is named. */
  | 'data'
  /** It is read as HTML on request, but nothing says that it is. */
  | 'text'
  /** Other XML, or a tool's own file. It is not read. */
  | 'other';

/** The user gave its own path, or a pattern with its ending; or it lies in a folder or is open in the editor. */
export type Reach = 'named' | 'matched' | 'found';

export const HTML_NAME = /\.(?:x?html|htm)$/i;
/** Of these files, only those in DocView form get as far as a reader of fields. */
export const VAULT_NAME = /\.xml$/i;
const EXPORT_NAME = /\.(?:json|jsonl|ndjson|csv|tsv)$/i;
const CONTENT_XML = /(?:^|[\\/])\.content\.xml$/i;
/** Nearly every project has some of these, and none is content. */
const TOOL_NAME =
  /(?:^|[\\/])(?:\.vscode[\\/].*|\.[^\\/]*|(?:package|composer|[jt]sconfig)(?:-lock|\.\w+)?\.json)$/i;

/** Endings, and names without one, that stand for another language or format. Server pages are programs too. */
const OTHER_FORMATS = words(`
  js mjs cjs jsx ts mts cts tsx map vue svelte astro css scss sass less java kt kts groovy gradle scala clj cs vb fs
  c h cc cpp hpp m go rs swift dart py rb pl pm lua r ex exs hs sh bash zsh bat cmd ps1 sql graphql proto tf
  jsp jspx jspf tag tagx gsp php phtml asp aspx ascx cshtml razor cfm cfml cfc erb ejs haml pug slim
  md markdown mdx rst adoc asciidoc tex org rtf eml mht mhtml ics vcf po diff patch ipynb
  svg xsd xsl xslt dtd pom tld wsdl rss atom xlf xliff resx plist kml
  jsonc json5 geojson har sarif yaml yml toml ini cfg conf config properties env lock pem
  png jpg jpeg gif webp avif ico bmp pdf doc docx xls xlsx ppt pptx odt ods zip gz tgz tar jar war class
  woff woff2 ttf otf mp3 mp4 webm db sqlite exe dll so
  makefile dockerfile jenkinsfile gemfile readme license licence notice changelog codeowners`);

const JSON_START = /^\s*(?:(?:\/\/|```).*\s+)?(?:\[\s*)*\{\s*"[^"\n]*"\s*:/;
const COLUMN = String.raw`(?:"[^"<\r\n]*"|[\p{L}_][\p{L}\d_]*(?:[ .:-][\p{L}\d_]+)*)`;
const LINE_END = String.raw`(?:\r\n|\r(?!\n)|\n)`;
/** Perhaps a title, then names with no space beside the separator, as prose would have, and then a row. */
const TABLE_START = new RegExp(
  String.raw`^(?:[^<\r\n]*${LINE_END}){0,5}${COLUMN}?(?:([,;\t|])${COLUMN})+\1*${LINE_END}(?:"|.*\1)`,
  'u',
);
/** A database's dump has no header, and its rows start with their numbers. */
const DUMP_START = /^\d+\t[^\n]*\n\d+\t/;
const PROGRAM_START = /^(?:#!|<\?php)/;
const LONGEST_START = 4096;

/** FileVault's DocView form, whatever the file's name. */
export const isDocViewText = (text: string): boolean => rootNameOf(text) === 'jcr:root';

/** By its name alone. */
export const mayHoldFields = (file: string): boolean => VAULT_NAME.test(file) || EXPORT_NAME.test(file);

/** Enough of a file's first bytes, read well enough, to tell its kind. */
export function headOf(bytes: Buffer): string {
  return previewOf(bytes.subarray(0, 65_536));
}

function isOtherFormat(file: string): boolean {
  const name = basename(file).replace(/(?:~|\.(?:bak|orig|old))$/i, '');
  return OTHER_FORMATS.has(name.slice(name.lastIndexOf('.') + 1).toLowerCase());
}

/** For a file that is content, or may be: whether its HTML is in fields. */
export function holdsFields(workspace: Workspace, file: string, reach: Reach = 'found'): boolean {
  if (!mayHoldFields(file)) return false;
  const { fields = [], fieldsFrom, mode } = workspace.selectionFor(file);
  if (VAULT_NAME.test(file))
    return reach === 'named' || fieldsFrom === 'flag' || workspace.includes(file) || /^sling\b/.test(mode);
  return fields.length > 0 && (reach === 'named' || !TOOL_NAME.test(file));
}

/** For standard input, and an ending that says nothing. */
function kindByText(workspace: Workspace, file: string, head: string, reach: Reach): FileKind {
  // Only a flag: otherwise a text could get past a filter for HTML by looking like an export.
  if (reach !== 'found' && workspace.selectionFor(file).fieldsFrom === 'flag') return 'fields';
  const start = head.slice(0, LONGEST_START);
  if ([JSON_START, TABLE_START, DUMP_START].some((sign) => sign.test(start)) || isDocViewText(head))
    return 'data';
  const isOtherXml = start.startsWith('<?xml') && rootNameOf(head)?.toLowerCase() !== 'html';
  const isOther = isOtherXml || PROGRAM_START.test(start) || basename(file).startsWith('.');
  return !isOther && workspace.includes(file) ? 'html' : 'text';
}

/** `readHead` gives the start of the text, and is called only where the name does not decide. */
export function kindOf(workspace: Workspace, file: string, reach: Reach, readHead: () => string): FileKind {
  if (HTML_NAME.test(file)) return 'html';
  if (isAbsolute(file) && basename(file) === CONFIGURATION_NAME) return 'configuration';
  const head = readHead();
  if (isPolicyText(head)) return 'policy';
  if (reach !== 'found' && workspace.selectionFor(file).asHtml) return 'html';
  if (VAULT_NAME.test(file)) {
    const isDocView = CONTENT_XML.test(file) || isDocViewText(head);
    return isDocView && holdsFields(workspace, file, reach) ? 'fields' : 'other';
  }
  if (holdsFields(workspace, file, reach)) return 'fields';
  if (EXPORT_NAME.test(file)) return reach !== 'named' && TOOL_NAME.test(file) ? 'other' : 'data';
  return isOtherFormat(file) ? 'text' : kindByText(workspace, file, head, reach);
}

/** Why a file that is read as one document may not be rewritten as one, as a clause. */
export function whyNotHtml(workspace: Workspace, file: string, kind: FileKind): string | undefined {
  if (kind === 'policy') return 'it is a policy, not a document';
  if (kind === 'configuration') return 'it is the configuration, not a document';
  if (kind !== 'html') {
    return isOtherFormat(file) || mayHoldFields(file)
      ? 'its name stands for another kind of file than HTML'
      : 'it has no HTML ending, and "include" does not name it as HTML';
  }
  if (!isAbsolute(file) || workspace.selectionFor(file).asHtml) return undefined;
  const real = realPath(file);
  const isOther = !HTML_NAME.test(real) && (mayHoldFields(real) || isOtherFormat(real));
  return isOther ? `it is a link to ${basename(real)}, which is not HTML` : undefined;
}
