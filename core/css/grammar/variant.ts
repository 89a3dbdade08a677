/** CSS that one server loses, whatever the policy says, and another keeps. */
export type CssFeature =
  | 'mediaQueries'
  | 'hyphenatedProperties'
  | 'functions'
  | 'slashes'
  | 'percentColours'
  | 'priority'
  /** Without it, `[a] .b` is read as `[a].b`. */
  | 'spaceAfterAttribute';

/** How much of the grammar a server knows, and how it spells what it has read. */
export interface CssVariant {
  /** What messages call the server, as in "… cannot read media queries". */
  readonly name: string;
  readonly lacks: Readonly<Partial<Record<CssFeature, boolean>>>;
  /** What stands around a string with a space in it. */
  readonly quote: '"' | "'";
  /** The variants that the user could move to, nearest first. */
  readonly successors: readonly CssVariant[];
}

export const WHOLE_GRAMMAR: CssVariant = { name: 'AntiSamy', lacks: {}, quote: "'", successors: [] };
