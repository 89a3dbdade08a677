// V8 checks little of saved bytecode: it takes that of another Node release, of another program of the same
// length, or with a byte changed, and crashes. So the file starts with a seal over all that has to fit.
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';

const SEAL_BYTES = 32;

function sealOf(program: Buffer, bytecode: Buffer): Buffer {
  const { versions, platform, arch, execArgv, execPath, env } = process;
  // The size tells two builds of one release apart.
  const runtime = [versions, platform, arch, statSync(execPath).size, execArgv, env.NODE_OPTIONS ?? ''];
  return createHash('sha256').update(JSON.stringify(runtime)).update(program).update(bytecode).digest();
}

/** The contents of a cache file, for bytecode that this process made. */
export function sealBytecode(program: Buffer, bytecode: Buffer): Buffer {
  return Buffer.concat([sealOf(program, bytecode), bytecode]);
}

/** Undefined unless the cache is whole, and was made from this program by this very runtime. */
export function readBytecode(cache: string, program: Buffer): Buffer | undefined {
  try {
    const contents = readFileSync(cache);
    const bytecode = contents.subarray(SEAL_BYTES);
    return sealOf(program, bytecode).equals(contents.subarray(0, SEAL_BYTES)) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}
