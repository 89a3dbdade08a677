/** Values as the mode reads them: a directive that it ignores has the value that switches it off. */
export interface Directives {
  readonly useXHTML: boolean;
  readonly omitXmlDeclaration: boolean;
  readonly omitDoctypeDeclaration: boolean;
  readonly formatOutput: boolean;
  readonly maxInputSize: number;
  readonly embedStyleSheets: boolean;
  readonly maxStyleSheetImports: number;
  readonly connectionTimeout: number;
  readonly preserveComments: boolean;
  readonly nofollowAnchors: boolean;
  readonly validateParamAsEmbed: boolean;
  readonly preserveSpace: boolean;
  readonly onUnknownTag: 'remove' | 'encode';
  readonly noopenerAndNoreferrerAnchors: boolean;
  readonly allowDynamicAttributes: boolean;
  readonly entityEncodeIntlChars: boolean;
  readonly modernCss: boolean;
}

/** How an engine reads directives. */
export interface DirectiveTraits {
  /** `lenient`: any letter case, and an absent boolean takes its documented default. `exact`: absent is false. */
  readonly directives: 'lenient' | 'exact';
  /** The directives that are not acted on, each with the value that describes what happens instead. */
  readonly fixedDirectives: Partial<Directives>;
}

export type DirectiveName = keyof Directives;
export type DirectiveValue = Directives[DirectiveName];

export interface DirectiveEntry<Value = DirectiveValue> {
  /** As the user guide gives it. Use `directiveDefault` for a mode's. */
  readonly default: Value;
  /** Markdown. */
  readonly description: string;
  /** For a directive that is neither a boolean nor a number. */
  readonly choices?: readonly Value[];
}

export const DIRECTIVES: { readonly [Name in DirectiveName]: DirectiveEntry<Directives[Name]> } = {
  useXHTML: { default: false, description: 'Writes the output as well-formed XHTML.' },
  omitXmlDeclaration: {
    default: true,
    description: 'When false, the output starts with an XML declaration.',
  },
  omitDoctypeDeclaration: { default: true, description: 'When false, the output starts with a doctype.' },
  formatOutput: {
    default: true,
    description: 'Indents the output. Java also breaks lines inside text, which can add visible spaces.',
  },
  maxInputSize: {
    default: 100_000,
    description: 'Larger input is refused, not cut. Counts UTF-8 bytes, or UTF-16 units in the Java modes.',
  },
  embedStyleSheets: {
    default: false,
    description: 'Fetches the stylesheets that a document imports, scans them and writes them into it.',
  },
  maxStyleSheetImports: { default: 1, description: 'The most stylesheets fetched for one document.' },
  connectionTimeout: { default: 1000, description: 'The milliseconds allowed for fetching a stylesheet.' },
  preserveComments: {
    default: false,
    description: 'Keeps HTML comments, without their conditional-comment markers.',
  },
  nofollowAnchors: { default: false, description: 'Adds `nofollow` to `rel` on every `<a>`.' },
  validateParamAsEmbed: {
    default: false,
    description: 'Judges a `<param name="n" value="v">` that has no rule of its own as `<embed n="v">`.',
  },
  preserveSpace: {
    default: false,
    description:
      'Keeps whitespace as written. Otherwise line breaks in text become spaces, outside `<pre>` and its kin.',
  },
  onUnknownTag: {
    default: 'remove',
    choices: ['remove', 'encode'],
    description:
      'For a tag with no rule: `remove` drops the tag and keeps its content, and `encode` writes it as visible text.',
  },
  noopenerAndNoreferrerAnchors: {
    default: false,
    description: 'Adds `noopener` and `noreferrer` to `rel` on links with `target="_blank"`.',
  },
  allowDynamicAttributes: {
    default: false,
    description: 'Turns on `dynamic-tag-attributes`, such as `data-*`.',
  },
  entityEncodeIntlChars: {
    default: false,
    description: 'Writes characters that have an HTML 4 name as that entity, such as `&eacute;`.',
  },
  modernCss: {
    default: false,
    description:
      "Reads today's CSS, such as `calc(100% - 2px)`, `var(--x)`, `#00000080` and `::before`, so that the CSS rules decide on it. Only `documented` mode has it: no server acts on it.",
  },
};

export const DIRECTIVE_NAMES = Object.keys(DIRECTIVES) as readonly DirectiveName[];

/** The directive that a mode understands by this spelling. */
export function findDirective(written: string, traits: DirectiveTraits): DirectiveName | undefined {
  if (traits.directives === 'exact') return DIRECTIVE_NAMES.find((name) => name === written);
  return findDirectiveInAnyCase(written);
}

export function findDirectiveInAnyCase(written: string): DirectiveName | undefined {
  return DIRECTIVE_NAMES.find((name) => name.toLowerCase() === written.toLowerCase());
}

/** The value that the directive has in this mode whatever the policy says, if the mode ignores it. */
export function fixedValue(name: DirectiveName, traits: DirectiveTraits): DirectiveValue | undefined {
  return traits.fixedDirectives[name];
}

/** The value when the policy does not set the directive. */
export function directiveDefault(name: DirectiveName, traits: DirectiveTraits): DirectiveValue {
  const documented = DIRECTIVES[name].default;
  const absentIsFalse = typeof documented === 'boolean' && traits.directives === 'exact';
  return fixedValue(name, traits) ?? (absentIsFalse ? false : documented);
}

/** The values that can be written; none for a number. */
export function directiveChoices(name: DirectiveName): readonly string[] {
  const { default: sample, choices = [] } = DIRECTIVES[name];
  return typeof sample === 'boolean' ? ['true', 'false'] : choices.map(String);
}

/** Gives nothing for a value that the mode does not understand. */
export function parseDirective(
  name: DirectiveName,
  written: string,
  traits: DirectiveTraits,
): DirectiveValue | undefined {
  const { default: sample, choices }: DirectiveEntry = DIRECTIVES[name];
  if (typeof sample === 'number') {
    const isInt32 = /^[+-]?\d+$/.test(written) && (Number(written) | 0) === Number(written);
    return isInt32 ? Number(written) : undefined;
  }
  const spelling = traits.directives === 'exact' ? written : written.toLowerCase();
  return (choices ?? [true, false]).find((choice) => String(choice) === spelling);
}

/** What a written value comes to: a boolean that is not `true` is false, and any other bad value is the default. */
export function effectiveValue(
  name: DirectiveName,
  written: string,
  traits: DirectiveTraits,
): DirectiveValue {
  const documented = DIRECTIVES[name].default;
  return (
    fixedValue(name, traits) ??
    parseDirective(name, written, traits) ??
    (typeof documented === 'boolean' ? false : documented)
  );
}
