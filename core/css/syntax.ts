import type { Span } from '../text/span';

/** CSS as it was read, before the policy has a say. Offsets are into the scanned text. */
export interface Reading<Item> extends Leftovers {
  readonly items: readonly Item[];
}

/** What a reader has met besides declarations and rules. */
export interface Leftovers {
  /** Source that no policy can keep. */
  readonly dropped: readonly Dropped[];
  readonly comments: readonly Span[];
  /** Offsets in dropped text at which the server reports an error, as it does not for most that it cannot read. */
  readonly reported?: readonly number[];
  /** A stylesheet does not start with a token, and the reader gives up on its element. */
  readonly isRefused?: boolean;
  /** A number that costs the whole stylesheet, such as `0!ie`. */
  readonly badNumber?: Span | undefined;
}

export type DropCause =
  | 'at-rule'
  /** The parser fails, and only this construct goes. */
  | 'unparsed'
  /** The parser fails, and skips more than the construct to recover. */
  | 'skipped'
  /** A few characters that are no token. */
  | 'stray'
  | 'after-import'
  | 'fatal';

export interface Dropped extends Span {
  readonly cause: DropCause;
  /** The token that the parser could not take. */
  readonly focus?: Span;
  /** A clause, from a reader that knows more than where it stopped. */
  readonly reason?: string | undefined;
  /** What could not be parsed, from a reader that parses each declaration, and each rule's head, alone. */
  readonly piece?: (Span & { readonly isHead: boolean }) | undefined;
}

export interface Component extends Span {
  readonly kind: 'name' | 'string' | 'integer' | 'number' | 'url' | 'function' | 'colour' | 'operator';
  /** The form that AntiSamy tests and writes. It has none for `attr(x)` and a few like it. */
  readonly normalised: string | undefined;
  /** Why it has no such form, where another server has one. On `percentColours` the server throws. */
  readonly needs?: 'functions' | 'slashes' | 'percentColours' | undefined;
  /** Under `modernCss`, a second form that the rule may accept in place of the first. */
  readonly alternative?: string | undefined;
  /** Under `modernCss`, why no rule can judge it, as a clause. It then has no form. */
  readonly fault?: string | undefined;
}

/** Equal declarations can share one. Its offsets are into its own `css`. */
export interface DeclarationBody {
  readonly css: string;
  readonly end: number;
  readonly property: string;
  readonly value: Span;
  /** Under `modernCss`, each address inside a function is one too. */
  readonly components: readonly Component[];
  readonly important: Span | undefined;
}

/** The span includes the semicolon. */
export interface Declaration extends Span {
  readonly body: DeclarationBody;
  /** Where the body's `css` starts in the scanned text. */
  readonly origin: number;
  /** Characters in or just before it that are no token, so that AntiSamy has read something else than was written. */
  readonly stray?: Span;
}

export interface SelectorPart extends Span {
  readonly kind: 'element' | 'class' | 'id' | 'attribute' | 'pseudo-class' | 'pseudo-element' | 'lang';
  readonly normalised: string;
}

export interface Selector extends Span {
  readonly normalised: string;
  /** In the order in which AntiSamy tests them. */
  readonly parts: readonly SelectorPart[];
}

export interface StyleRule extends Span {
  readonly kind: 'style';
  readonly selectors: readonly Selector[];
  /** Absent when AntiSamy, recovering from an error, takes some other text for a selector and writes an empty rule. */
  readonly declarations: readonly Declaration[] | undefined;
}

export interface MediaFeature extends Span {
  readonly name: string;
  readonly value: Component | undefined;
}

export interface MediaQuery extends Span {
  /** `only`, `not` or empty. */
  readonly modifier: string;
  /** Empty when the query starts with a feature. */
  readonly type: string;
  readonly features: readonly MediaFeature[];
  /** For a query that is more than its features joined by `and`. */
  readonly written?: string;
}

export interface MediaRule extends Span {
  readonly kind: 'media';
  readonly queries: readonly MediaQuery[];
  /** From `@media` to the opening brace. Absent when no block follows. */
  readonly opening: Span | undefined;
  readonly closing: Span | undefined;
  readonly rules: readonly StyleRule[];
}

export interface ImportRule extends Span {
  readonly kind: 'import';
  readonly url: string;
  readonly queries: readonly MediaQuery[];
}

export type Rule = StyleRule | MediaRule | ImportRule;
