// The names that HTML and CSS have today, from the data behind VS Code's own completion.
import css from '@vscode/web-custom-data/data/browsers.css-data.json';
import html, { type Entry } from '@vscode/web-custom-data/data/browsers.html-data.json';

export interface WebName {
  readonly name: string;
  /** Markdown. */
  readonly documentation?: string;
}

const MEDIA_TYPE: WebName = {
  name: '_mediatype',
  documentation: 'The media types, such as `screen`, that an `@media` rule may name.',
};

function described({ name, description }: Entry): WebName {
  return { name, documentation: typeof description === 'string' ? description : description?.value };
}

function named(entries: readonly Entry[], name: string | undefined): Entry | undefined {
  return entries.find((entry) => entry.name === name);
}

/** Without a tag, the global attributes and then those of every tag. */
function attributeEntries(tag: string | undefined): Entry[] {
  const globals = html.globalAttributes;
  if (tag !== undefined) return [...(named(html.tags, tag)?.attributes ?? []), ...globals];
  return [...globals, ...html.tags.flatMap(({ attributes }) => attributes ?? [])];
}

export function htmlTags(): WebName[] {
  return html.tags.map(described);
}

export function htmlAttributes(tag?: string): WebName[] {
  return attributeEntries(tag).map(described);
}

export function htmlAttributeValues(attribute: string, tag?: string): WebName[] {
  return attributeEntries(tag)
    .filter(({ name }) => name === attribute)
    .flatMap(({ valueSet }) => named(html.valueSets, valueSet)?.values ?? [])
    .map(({ name }) => ({ name }));
}

/** With the pseudo-properties through which a policy allows media queries. */
export function cssProperties(): WebName[] {
  const features = (named(css.atDirectives, '@media')?.descriptors ?? []).flatMap((feature) => {
    const bounds = /(?:width|height|aspect-ratio|resolution)$/.test(feature.name)
      ? ['', 'min-', 'max-']
      : [''];
    return bounds.map((bound) => ({ ...described(feature), name: `_mediafeature_${bound}${feature.name}` }));
  });
  return [...css.properties.map(described), MEDIA_TYPE, ...features];
}

export function cssKeywords(property: string): WebName[] {
  if (property === MEDIA_TYPE.name) return ['all', 'screen', 'print'].map((name) => ({ name }));
  const values = named(css.properties, property)?.values ?? [];
  return values.filter(({ name }) => /^[a-z0-9-]+$/i.test(name)).map(({ name }) => ({ name }));
}
