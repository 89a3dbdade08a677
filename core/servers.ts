// The servers that an edit to a policy must not harm.
import { possibleServers } from './engines';
import type { Traits } from './policy/traits';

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
