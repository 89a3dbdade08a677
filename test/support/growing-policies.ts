// Policies and documents that grow together, so that work done on a whole list for each item shows as a square.
import { attributeRule, literalList, policyXml, tagRules, type PolicyParts } from './policies';

export const repeat = (count: number, piece: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => piece(index)).join('');

const names = (count: number, stem: string) => repeat(count, (index) => `${stem}${index} `);
const literals = (count: number, stem: string) => literalList(names(count, stem));
const STYLED = { common: '<attribute name="style"/>', global: '<attribute name="style"/>' };

interface Shape {
  /** Policies with different stems accept different values. */
  parts(count: number, stem: string): PolicyParts;
  refused(index: number): string;
}

const sharedAttribute = (name: string): Shape => ({
  parts: (count, stem) => ({
    common: `<attribute name="${name}">${literals(count, stem)}</attribute>`,
    tags: tagRules(names(count, 't'), 'validate', `<attribute name="${name}"/>`),
  }),
  refused: (index) => `<t${index} ${name}="no${index}">x</t${index}>`,
});

/** All of one length, since each further length rightly costs a step for each attribute. */
const prefix = (index: number) => `d${String(index).padStart(4, '0')}-`;

export const GROWING_POLICIES: Record<string, Shape> = {
  "An attribute's literals": {
    parts: (count, stem) => ({
      tags: tagRules('p', 'validate', `<attribute name="class">${literals(count, stem)}</attribute>`),
    }),
    refused: (index) => `<p class="no${index}">x</p>`,
  },
  'Empty literals': {
    parts: (count, stem) => ({
      tags: tagRules(
        'p',
        'validate',
        `<attribute name="class"><literal-list><literal value="${stem}"/>${'<literal value=""/>'.repeat(count)}</literal-list></attribute>`,
      ),
    }),
    refused: (index) => `<p class="no${index}">x</p>`,
  },
  "A property's literals, and tags": {
    parts: (count, stem) => ({
      ...STYLED,
      tags: tagRules(`p ${names(count, 't')}`),
      css: `<property name="color">${literals(count, stem)}</property>`,
    }),
    refused: (index) => `<p style="color: no${index}">x</p>`,
  },
  'Literals that tags share': sharedAttribute('href'),
  'Handlers that tags share': sharedAttribute('onclick'),
  'Literals that properties share': {
    parts: (count, stem) => ({
      ...STYLED,
      tags: tagRules('p'),
      css:
        `<property name="color">${literals(count, 'shared')}</property>` +
        repeat(
          count,
          (index) =>
            `<property name="c${index}">${literalList(stem)}<shorthand-list><shorthand name="color"/></shorthand-list></property>`,
        ),
    }),
    refused: (index) => `<p style="c${index}: no">x</p>`,
  },
  'Tags and global attributes': {
    parts: (count, stem) => ({
      common: repeat(count, (index) => attributeRule(`g${index}`, index === 0 ? stem : 'same')),
      global: repeat(count, (index) => `<attribute name="g${index}"/>`),
      tags: tagRules(names(count, 't')),
    }),
    refused: (index) => `<t${index} g${index}="no">x</t${index}>`,
  },
  'Dynamic attributes': {
    parts: (count, stem) => ({
      common: repeat(count, (index) => attributeRule(`${prefix(index)}*`, stem)),
      dynamic: repeat(count, (index) => `<attribute name="${prefix(index)}*"/>`),
      tags: tagRules('p'),
    }),
    refused: (index) => `<p ${prefix(index)}x="no">x</p>`,
  },
};

/** A policy, another that accepts other values, and a document with `count` values that both refuse. */
export function grow({ parts, refused }: Shape, count: number) {
  const directives = { maxInputSize: 20_000_000, allowDynamicAttributes: true };
  const [xml, otherXml] = ['a', 'b'].map((stem) => policyXml({ directives, ...parts(count, stem) }));
  return { xml, otherXml, html: repeat(count, refused) };
}
