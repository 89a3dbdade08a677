// Each property gives what is wrong with one scan; nothing means that it holds.
import * as cssTree from 'css-tree';
import { droppedAmong, isLoss, type Finding } from '../../core/judge/finding';
import type { Mode } from '../../core/mode';
import { scan } from '../../core/scan';
import { policyFromXml } from '../support/policies';
import { forbiddenCss, forbiddenMarkup, parseInsideDiv, stylesIn } from './checker';
import { MARKER } from './documents';
import { allowListOf, writePolicy, type PolicyPlan } from './policies';

export function scanCase(html: string, plan: PolicyPlan, mode: Mode) {
  const policy = policyFromXml(writePolicy(plan), mode);
  return { html, policy, allowed: allowListOf(plan, mode), ...scan(html, policy, { details: true }) };
}

export type ScannedCase = ReturnType<typeof scanCase>;

export function holdsOnlyWhatIsAllowed({ cleanHtml, allowed }: ScannedCase): string[] {
  return [true, false].flatMap((scripting) => {
    const nodes = parseInsideDiv(`${cleanHtml}<!--the rest of the page-->`, scripting);
    const rest = nodes.findLastIndex(
      ({ name, text }) => name === '#comment' && text === 'the rest of the page',
    );
    if (rest < 0) return ['the rest of the page is swallowed'];
    nodes.splice(rest, 1);
    return [...forbiddenMarkup(nodes, allowed), ...forbiddenCss(nodes, allowed)];
  });
}

export function isStable({ cleanHtml, policy }: ScannedCase): string[] {
  const again = scan(cleanHtml, policy).cleanHtml;
  return again === cleanHtml ? [] : [`a second scan gives ${JSON.stringify(again)}`];
}

/** Any document: each word is in the output exactly when no loss covers it. */
export function marksExactlyTheLostWords({ html, cleanHtml, findings, policy }: ScannedCase): string[] {
  const output = cleanHtml.toLowerCase();
  return [...html.matchAll(MARKER)].flatMap(({ 0: word, index }) => {
    const cover = droppedAmong(findings).find((finding) => finding.start <= index && index < finding.end);
    // Whether an encoded tag shows its attributes depends on the mode.
    if (cover?.effect === 'encoded') return [];
    // An end tag that closes nothing holds no content, so its mark is no loss.
    if (findings.some(({ code, start, end }) => code === 'stray-end-tag' && start <= index && index < end))
      return [];
    if ((cover ? withoutJavaDebris(output, cover, policy.mode) : output).includes(word)) {
      return cover ? [`${word} is marked ${cover.code} but stays`] : [];
    }
    return cover ? [] : [`${word} goes without a mark`];
  });
}

/** Two ways in which Java leaves a trace of what it strips. */
function withoutJavaDebris(output: string, { code, subject }: Finding, mode: Mode): string {
  // Recovering from a fault, it can take the leftovers for the selector of a rule with nothing in it.
  if (mode !== 'documented' && ['css-not-parsed', 'css-at-rule-removed'].includes(code))
    return output.replace(/[^{}]*\{\s*\}/g, '');
  // Its SAX scanner passes on the comments of a removed element.
  return mode.startsWith('java-sax') && 'tag' in subject ? output.replace(/<!--[^]*?-->/g, '') : output;
}

/** Well-formed documents: there is a loss exactly when an element, attribute, declaration, comment or text is gone. */
export function reportsALossExactlyWhenThereIsOne({ html, cleanHtml, findings }: ScannedCase): string[] {
  const kept = inventory(cleanHtml.replace(/^<\?xml.*?>/, ''));
  const gone = inventory(html).filter((item) => !kept.includes(item) || !kept.splice(kept.indexOf(item), 1));
  const losses = droppedAmong(findings).map(({ code }) => code);
  if (gone.length > 0 && losses.length === 0) return [`no loss is reported, but ${gone[0]} is gone`];
  if (gone.length === 0 && losses.length > 0) return [`${losses[0]} is reported, but everything survives`];
  return [];
}

function inventory(html: string): string[] {
  const nodes = parseInsideDiv(html);
  // A `tbody` that the scanner drops would be implied again by the parser.
  const written = (tag: string) => !['tbody', 'tr'].includes(tag) || html.includes(`<${tag}`);
  return [
    ...nodes.flatMap(({ name, attributes, text }) =>
      name === '#text'
        ? [...text.replace(/\s/g, '')]
        : [
            ...(written(name) ? [`<${name}>`] : []),
            ...attributes.map(([key, value]) => `${name} ${key}=${key === 'style' ? '' : value}`),
          ],
    ),
    ...stylesIn(nodes).flatMap((style) =>
      cssTree.findAll(style, (node) => node.type === 'Declaration').map(() => 'a CSS declaration'),
    ),
  ];
}

export function hasSoundRanges({ html, findings, details }: ScannedCase): string[] {
  const splitsAPair = (offset: number) => (html.codePointAt(offset - 1) ?? 0) > 0xffff;
  const spans = [
    ...findings,
    ...findings.flatMap(({ focus }) => focus ?? []),
    ...findings.flatMap(({ insertion }) =>
      insertion ? { start: insertion.offset, end: insertion.offset } : [],
    ),
    ...details!.kept,
    ...details!.rewrites,
  ];
  const faults = spans
    .filter(
      ({ start, end }) =>
        !(0 <= start && start <= end && end <= html.length) || [start, end].some(splitsAPair),
    )
    .map(({ start, end }) => `${start}-${end} is no range of the text`);
  findings.forEach(({ code, start, end, focus, closes }, index) => {
    if (start === end) faults.push(`${code} marks nothing at ${start}`);
    if (focus && (focus.start < start || focus.end > end)) faults.push(`${code} has its focus outside it`);
    if (index > 0 && findings[index - 1].start > start) faults.push(`${code} is out of order`);
    if (closes !== undefined && !findings.some((other) => other.start === closes))
      faults.push(`${code} closes nothing`);
    const around = findings.find(
      (other, at) => at !== index && other.effect === 'removed' && other.start <= start && end <= other.end,
    );
    // A crash is shown wherever it lies.
    if (around && isLoss(findings[index]) && code !== 'java-would-throw')
      faults.push(`${code} is a second mark inside ${around.code}`);
  });
  return faults;
}
