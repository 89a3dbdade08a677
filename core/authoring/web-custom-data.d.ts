// Only the fields that scripts/build/web-data.mjs keeps. Declaring them also spares tsc 1.7 MB of JSON.
declare module '@vscode/web-custom-data/data/*.json' {
  export interface Entry {
    readonly name: string;
    readonly description?: string | { readonly value: string };
    readonly attributes?: readonly Entry[];
    readonly descriptors?: readonly Entry[];
    readonly values?: readonly Entry[];
    readonly valueSet?: string;
  }

  const data: {
    readonly tags?: readonly Entry[];
    readonly globalAttributes?: readonly Entry[];
    readonly valueSets?: readonly Entry[];
    readonly properties?: readonly Entry[];
    readonly atDirectives?: readonly Entry[];
  };
  export default data;
}
