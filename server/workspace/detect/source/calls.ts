// How Java, Kotlin, Groovy and ColdFusion source calls the library. The text has no comments.
import type { Citation } from '../evidence';
import type { ProjectText } from '../project';

export interface Call extends Citation {
  readonly scanner: 'dom' | 'sax' | 'esapi' | 'sling';
  /** A clause that says how the call shows its scanner. */
  readonly reason: string;
  readonly guess: boolean;
}

type Reading = Omit<Call, keyof Citation>;

const USES_LIBRARY = /owasp\.validator\.|\bCleanResults\b|[cC]leanHTML\b/;
const MOST_PER_FILE = 100;
const LONGEST_CALL = 2000;

/** The text from an opening bracket to its closing one, split at its own commas. */
export function bracketed(text: string, opening: number): { parts: string[]; end: number } {
  const parts: string[] = [];
  const window = text.slice(opening, opening + LONGEST_CALL);
  let depth = 0;
  let start = 1;
  for (const { 0: piece, index } of window.matchAll(
    /"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|[(){}[\],]/g,
  )) {
    if ('({['.includes(piece)) depth++;
    else if (')}]'.includes(piece)) depth--;
    if (depth > 1 || (depth === 1 && piece !== ',')) continue;
    parts.push(window.slice(start, index).trim());
    start = index + 1;
    if (depth === 0) break;
  }
  return { parts: parts.filter(Boolean), end: opening + start };
}

function readScan(text: string, [first, second, third]: readonly string[]): Reading | undefined {
  const sure = (scanner: Call['scanner'], reason: string): Reading => ({ scanner, reason, guess: false });
  if (first === undefined) return undefined;
  if (second === undefined) {
    if (/AntiSamyDOMScanner\s*\(/.test(text)) return sure('dom', 'AntiSamyDOMScanner is called directly');
    if (/AntiSamySAXScanner\s*\(/.test(text)) return sure('sax', 'AntiSamySAXScanner is called directly');
    const reason = 'scan(html), with the policy given to the constructor, uses the SAX scanner';
    return { scanner: 'sax', reason, guess: !/AntiSamy\s*\(\s*[^\s)]|\.init\(\s*[^\s)]/.test(text) };
  }
  if (third === undefined) return sure('dom', 'scan(html, policy) uses the DOM scanner');
  const constant = /^[\w.]{1,100}$/.test(third) && assignedTo(text, third.replace(/.*\./, ''));
  const named = `${third} ${constant || ''}`;
  if (/\bSAX\b|^1 /.test(named)) return sure('sax', 'the call asks for the SAX scanner');
  if (/\bDOM\b|^0 /.test(named)) return sure('dom', 'the call asks for the DOM scanner');
  if (/writer/i.test(second) || (/policy/i.test(third) && !/policy/i.test(second)))
    return sure('sax', 'scan(reader, writer, policy) uses the SAX scanner');
  return { scanner: 'dom', reason: 'the call chooses its scanner at run time', guess: true };
}

function assignedTo(text: string, name: string): string | undefined {
  return new RegExp(`\\b${name}\\s?=\\s?([\\w.]{0,100}\\b(?:SAX|DOM))\\b`).exec(text)?.[1];
}

function readCall(text: string, name: string, opening: number, usesLibrary: boolean): Reading | undefined {
  if (name.endsWith('ValidSafeHTML'))
    return { scanner: 'esapi', reason: `ESAPI's ${name} is called`, guess: false };
  if (name === 'filterHTML')
    return { scanner: 'sling', reason: "Sling's filterHTML is called", guess: false };
  if (name === 'scan') return usesLibrary ? readScan(text, bracketed(text, opening).parts) : undefined;
  return { scanner: 'dom', reason: `ColdFusion's ${name} runs the server's own AntiSamy`, guess: true };
}

export function callsIn(source: ProjectText): Call[] {
  const { file, text } = source;
  const names = /\.cf[cm]l?$/i.test(file)
    ? /((?<=\.)(?:scan|(?:get|is)ValidSafeHTML)|(?<![\w.]|function )(?:get|is)SafeHTML)\s{0,9}\(/gi
    : /\.(scan|(?:get|is)ValidSafeHTML|(?<=xss\w{0,9}\.)filterHTML)\s{0,9}\(/gi;
  const usesLibrary = USES_LIBRARY.test(text);
  return [...text.matchAll(names)].slice(0, MOST_PER_FILE).flatMap(({ 0: whole, 1: name = '', index }) => {
    const reading = readCall(text, name, index + whole.length - 1, usesLibrary);
    return reading ? { ...reading, ...source.cite(index) } : [];
  });
}
