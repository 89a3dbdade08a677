// Reads [{ xml, otherXml, html }] and prints the steps that the built library takes through sets, maps and arrays.
// Unlike time, they are the same on every run. It has a process to itself, since patched iterators slow an engine for good.
import { createRequire } from 'node:module';
import process from 'node:process';
import { json } from 'node:stream/consumers';

const { checkPolicy, comparePolicies, parsePolicy, scan } = createRequire(import.meta.url)(
  '../../dist/library.js',
);
const materials = await json(process.stdin);

let steps = 0;
for (const collection of [new Set(), new Map(), []]) {
  const prototype = Object.getPrototypeOf(collection.values());
  const { next } = prototype;
  prototype.next = function () {
    steps++;
    return next.call(this);
  };
}

function count(task) {
  steps = 0;
  const found = task().length;
  return { steps, found };
}

const counts = materials.map(({ xml, otherXml, html }) => {
  const [policy, other] = [parsePolicy(xml), parsePolicy(otherXml)];
  return {
    scan: count(() => scan(html, policy).findings),
    checks: count(() => checkPolicy(xml)),
    diff: count(() => comparePolicies(policy, other)),
  };
});
process.stdout.write(JSON.stringify(counts));
