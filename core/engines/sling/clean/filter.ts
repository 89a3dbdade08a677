// The policy's part in the stream. Only what it hands to the writer reaches the output.
import { nestingTooDeep } from '../../../html/source-tracker';
import type { StartTag, Text } from '../../../html/tree';
import { makeFinding } from '../../../judge/finding';
import { reportBareReferences } from '../../../judge/html/bare-references';
import { surroundingsInside, Within } from '../../../judge/html/misreading';
import { tagLoss, type TagLoss } from '../../../judge/html/tag-loss';
import { makeRoom } from '../../../judge/result';
import { LIMITS } from '../../../limits';
import type { TagRule } from '../../../policy/model';
import type { Span } from '../../../text/span';
import { words } from '../../../text/words';
import { DEEPEST, OpenNames, type BalancedSink } from '../parse/balancer';
import { canHold, TEXT, VOID } from '../parse/elements';
import type { Writer } from '../write';
import { cleanAttributes } from './attributes';
import { countSupplied } from './errors';
import { reportText, TagMarks, type LostTag } from './marks';
import {
  cleanStylesheet,
  noteEscapedStylesheet,
  noteOpenStyle,
  warnOfCrashes,
  type FilterState,
} from './styles';
import { findUnwritable, lookUpTag } from './tags';
import { noteRewrittenText, noteUnscannedMarkup, referencesInText, reportNonJoiners } from './text';

/** When one of these is unwrapped, the text up to the next tag goes with it. */
const TAKES_ITS_TEXT = words(
  'frame frameset iframe noembed noframes noscript nostyle object script style title',
);
const COMMENT = { kind: 'other', name: 'comment' } as const;
const TOO_DEEP = `Sling drops what is nested over ${DEEPEST} deep`;

const keepsText = (name: string): boolean => name !== 'script' && name !== 'iframe' && canHold(name, TEXT);

interface Entry {
  readonly name: string;
  readonly isKept: boolean;
  /** The innermost element that stays, which may be this one. */
  readonly keptName: string | undefined;
  readonly keptDepth: number;
  readonly surroundings: number;
}

const TOP: Entry = { name: '', isKept: false, keptName: undefined, keptDepth: 0, surroundings: 0 };

export class Filter implements BalancedSink {
  private readonly marks: TagMarks;
  private readonly rules = new Map<string, TagRule | TagLoss>();
  private readonly stack: Entry[] = [];
  private readonly openNames = new OpenNames();
  private hasOpenStyle = false;
  private lastWritten = '';
  /** The start tag written last came straight after that of `svg` or `math`, so nothing has led back to HTML. */
  private isFirstInForeign = false;
  /** Until the next tag, text goes: with a removed tag, or because the kept element of this name holds none. */
  private textTaker: LostTag | string | undefined;

  constructor(
    private readonly state: FilterState,
    private readonly writer: Writer,
  ) {
    this.marks = new TagMarks(state);
  }

  open(name: string, tag: StartTag | undefined, cause: Span): void {
    const loss = this.writeStartTag(name, tag, cause);
    makeRoom(this.state.findings, 0);
    const lost = loss && tag && this.marks.lose(tag, loss);
    if (loss) this.textTaker = TAKES_ITS_TEXT.has(name) ? lost : undefined;
    else if (!VOID.has(name)) this.textTaker = keepsText(name) ? undefined : name;
    if (VOID.has(name)) return;
    const { keptName, keptDepth, surroundings } = this.current;
    if (!loss && keptDepth >= LIMITS.nestingDepth.most) throw nestingTooDeep(cause);
    this.stack.push({
      name,
      isKept: !loss,
      keptName: loss ? keptName : name,
      keptDepth: loss ? keptDepth : keptDepth + 1,
      surroundings: loss ? surroundings : surroundingsInside(name, surroundings),
    });
    this.openNames.add(name);
  }

  /** Closes the innermost element of that name, and with it any that the balancer does not know. */
  close(name: string): void {
    if (this.openNames.has(name)) while (this.pop() !== name);
    const { keptName } = this.current;
    this.textTaker = keptName === undefined || keepsText(keptName) ? undefined : keptName;
  }

  text(text: Text, isStylesheet: boolean): void {
    const { state, textTaker } = this;
    const { keptName } = this.current;
    const isForeign = (this.current.surroundings & Within.foreign) !== 0;
    if (textTaker !== undefined) return this.loseText(text, isStylesheet, textTaker);
    const data = isStylesheet ? cleanStylesheet(state, text, keptName === 'style') : text.data;
    if (isStylesheet && keptName === 'style') {
      if (isForeign && !this.isFirstInForeign) noteEscapedStylesheet(state, text, data);
      this.writer.stylesheet(data);
    } else {
      if (!isStylesheet && !text.isBlank && data.includes('\u200c')) reportNonJoiners(state, text, text.form);
      if (!isStylesheet) reportBareReferences(state, text, referencesInText);
      if (keptName === 'comment' && !isForeign) noteUnscannedMarkup(state, text);
      if (state.details && !isStylesheet)
        noteRewrittenText(state, text, keptName === 'title' || keptName === 'textarea');
      this.writer.text(data, keptName);
    }
  }

  comment(comment: Span): void {
    const message = 'The comment is removed: Sling keeps none.';
    this.state.findings.push(makeFinding('comment-removed', 'removed', comment, message, COMMENT));
  }

  tooDeep(lost: StartTag | Text): void {
    if ('name' in lost) this.marks.lose(lost, tagLoss(lost.name, 'filter', 'stray-tag', TOO_DEEP));
    else if (!lost.isBlank) reportText(this.state, lost, TOO_DEEP);
  }

  leftOpen(tag: StartTag): void {
    if (tag.name !== 'style' || !this.current.isKept || this.hasOpenStyle) return;
    this.hasOpenStyle = true;
    noteOpenStyle(this.state, tag);
  }

  finish(): void {
    while (this.stack.length > 0) this.pop();
    this.marks.finish();
  }

  private get current(): Entry {
    return this.stack.at(-1) ?? TOP;
  }

  private loseText(text: Text, isStylesheet: boolean, taker: LostTag | string): void {
    if (text.isBlank) return;
    if (isStylesheet) warnOfCrashes(this.state, text);
    if (typeof taker === 'string')
      reportText(this.state, text, `Sling keeps none directly inside <${taker}>`);
    else taker.texts.push(text);
  }

  /** Gives the loss, if the tag is not written. */
  private writeStartTag(name: string, tag: StartTag | undefined, cause: Span): TagLoss | undefined {
    const { state } = this;
    let rule = this.rules.get(name);
    if (!rule) this.rules.set(name, (rule = lookUpTag(state, name)));
    if ('code' in rule) {
      if (!tag) countSupplied(state, name, rule, cause);
      return rule;
    }
    const attributes = cleanAttributes(state, rule, tag);
    if ('code' in attributes) return attributes;
    const unwritable = findUnwritable(state, name, attributes, this.current.surroundings);
    if (unwritable) return unwritable;
    this.writer.startTag(name, attributes);
    this.isFirstInForeign =
      this.current.surroundings !== 0 &&
      this.lastWritten === this.current.keptName &&
      /^(?:svg|math)$/.test(this.lastWritten);
    this.lastWritten = name;
    if (tag) this.marks.keep(tag, rule);
    return undefined;
  }

  private pop(): string {
    const { name, isKept } = this.stack.pop() as Entry;
    this.openNames.remove(name);
    if (isKept) this.writer.endTag(name);
    return name;
  }
}
