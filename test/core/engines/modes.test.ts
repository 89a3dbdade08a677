import { expect, it } from 'vitest';
import { isMode, traitsOf, whyNotAMode } from '../../../core/engines';

it.each([
  ['1.3', '1.4.4'],
  ['1.4.5', '1.4.4'],
  ['1.5', '1.5.3'],
  ['1.5.2', '1.5.3'],
  ['1.5.4', '1.5.3'],
  ['1.6.0', '1.6.2'],
  ['1.6.6', '1.6.6.1'],
  ['1.7.8-SNAPSHOT', '1.7.8'],
  ['2.0.0', '1.7.8'],
])('predicts %s as its nearest neighbour, %s, and says so', (named, predicted) => {
  const { approximation, standsFor } = traitsOf(`java-sax@${named}`);
  expect(standsFor).toBe(`scan(html, policy, AntiSamy.SAX) in Java AntiSamy ${predicted}`);
  expect(approximation).toBe(
    `java-sax@${named} is approximate: it is predicted as its nearest known version, ${predicted}.`,
  );
});

it('tells a chosen version from the one that a bare name stands for', () => {
  expect(traitsOf('java-dom@1.5.13')).toMatchObject({ versionChosen: true, approximation: undefined });
  expect(traitsOf('java-dom')).toMatchObject({
    versionChosen: false,
    standsFor: expect.stringMatching(/1\.7\.8$/),
  });
});

it.each(['java-dom@', 'java-dom@latest', 'java-dom@1', 'java-dom@1.x', 'java-dom@1.5.3@1'])(
  'refuses %s and lists the versions',
  (text) => {
    expect(isMode(text)).toBe(false);
    expect(whyNotAMode(text)).toMatch(
      /is not a version of java-dom\. The known ones are 1\.4\.4, 1\.5\.3, .* and 1\.7\.8\.$/,
    );
  },
);

it('refuses a version on documented, and suggests a name for a slip', () => {
  expect(isMode('documented@1.7.8')).toBe(false);
  expect(whyNotAMode('documented@1.7.8')).toContain('takes no version');
  expect(whyNotAMode('java-dmo@1.6.8')).toContain('Did you mean "java-dom"?');
});
