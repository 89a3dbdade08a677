// The servers that an edit to a policy must not harm.
import { traitsOf, versionsOf } from './engines';
import type { Mode } from './mode';
import { derived } from './text/derived';
import type { Traits } from './policy/traits';

/** Without a version, the server may be of any. Who follows the user guide runs some release of the Java library. */
const possibleServers = derived((traits: Traits): readonly Traits[] => {
  if (traits.versionChosen) return [traits];
  const names: readonly Mode[] = traits.predictsServer ? [traits.mode] : ['java-dom', 'java-sax'];
  const releases = names.flatMap((name) =>
    versionsOf(name).map((version) => traitsOf(`${name}@${version}` as Mode)),
  );
  return [traits, ...releases];
});

export function serversToSuit({
  traits,
  otherServer,
}: {
  traits: Traits;
  otherServer?: Traits | undefined;
}): readonly Traits[] {
  return otherServer
    ? [...possibleServers(traits), ...possibleServers(otherServer)]
    : possibleServers(traits);
}

/** A server that would no longer load the policy if it gained `<require-closing-tags>`. */
export function findRefuserOfClosingTags(servers: readonly Traits[]): Traits | undefined {
  return servers.find(({ refusedSections }) => refusedSections.includes('require-closing-tags'));
}
