/** A policy that ships in `policies/`. */
export interface Starter {
  readonly name: string;
  readonly file: string;
  readonly purpose: string;
  readonly allows: string;
  /** To be shown wherever the starter is in use. */
  readonly warning?: string;
}

export const DEFAULT_STARTER: Starter = {
  name: 'antisamy',
  file: 'antisamy.xml',
  purpose: 'Whole pages',
  allows: "Most of today's HTML and CSS",
};

/** From the strictest to the most permissive. */
export const STARTERS: readonly Starter[] = [
  {
    name: 'slashdot',
    file: 'antisamy-slashdot.xml',
    purpose: 'Comment threads',
    allows: 'Strict text formatting and links, no CSS',
  },
  {
    name: 'tinymce',
    file: 'antisamy-tinymce.xml',
    purpose: 'Blog posts from a WYSIWYG editor',
    allows: 'Text formatting, headings, lists and links',
  },
  {
    name: 'ebay',
    file: 'antisamy-ebay.xml',
    purpose: 'A large part of a page',
    allows: 'Tables, images and some CSS',
  },
  DEFAULT_STARTER,
  {
    name: 'myspace',
    file: 'antisamy-myspace.xml',
    purpose: 'An entire page, with much freedom',
    allows: 'Stylesheets, positioning, forms and SVG shapes; no script',
  },
  {
    name: 'anythinggoes',
    file: 'antisamy-anythinggoes.xml',
    purpose: 'Experiments, never production',
    allows: 'All HTML, CSS and JavaScript',
    warning: 'The starter policy anythinggoes lets script through. Never use it in production.',
  },
];

/** A starter has the name of many a project's own policy, so a message says which of the two it means. */
export function nameOfPolicy(name: string, builtIn: boolean): string {
  return builtIn ? `${name} (built-in starter)` : name;
}

export function findStarter(nameOrFile: string): Starter | undefined {
  return STARTERS.find(({ name, file }) => nameOrFile === name || nameOrFile === file);
}
