// Only the fields that scripts/build/web-data.mjs keeps. Declaring them also spares tsc 1.7 MB of JSON.
declare module '@vscode/web-custom-data/data/browsers.html-data.json' {
  export interface Entry {
    readonly name: string;
    readonly description?: string | { readonly value: string };
    readonly attributes?: readonly Entry[];
    readonly descriptors?: readonly Entry[];
    readonly values?: readonly Entry[];
    readonly valueSet?: string;
  }

  const data: Readonly<Record<'tags' | 'globalAttributes' | 'valueSets', readonly Entry[]>>;
  export default data;
}

declare module '@vscode/web-custom-data/data/browsers.css-data.json' {
  import type { Entry } from '@vscode/web-custom-data/data/browsers.html-data.json';

  const data: Readonly<Record<'properties' | 'atDirectives', readonly Entry[]>>;
  export default data;
}
