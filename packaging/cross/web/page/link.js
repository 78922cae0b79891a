// The part of the page's address after #, which no server sees. docs/web.md gives its format.

const LARGEST = 256 * 1024;
const NAME = /^[^./\\\0-\x1f][^/\\\0-\x1f]{0,99}\.(fs|fth|4th|asm|lesson|bin|vec|gam)$/i;

/** @type {(bytes: Uint8Array, filter: GenericTransformStream) => Promise<Uint8Array>} */
async function pass(bytes, filter) {
  const reader = new Blob([bytes]).stream().pipeThrough(filter).getReader();
  const pieces = [];
  for (let size = 0; ;) {
    const {done, value} = await reader.read();
    if (done) return new Uint8Array(await new Blob(pieces).arrayBuffer());
    size += value.length;
    if (size > LARGEST) throw new RangeError('its program is over the limit of 256 KiB');
    pieces.push(value);
  }
}

/** @type {(text: string) => Promise<Uint8Array>} */
async function unpack(text) {
  try {
    const packed = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
    const bytes = Uint8Array.from(packed, (letter) => letter.charCodeAt(0));
    return await pass(bytes, new DecompressionStream('deflate'));
  } catch (error) {
    throw error instanceof RangeError ? error : new Error('it is damaged, or was cut short');
  }
}

/**
 * @typedef {{game?: string, lesson?: string, file?: string, workspace?: string,
 *            program?: {name: string, bytes: Uint8Array}}} Link
 * @type {(fragment: string) => Promise<Link>} Throws the reason why a link cannot be used.
 */
export async function readLink(fragment) {
  const {game, lesson, file, workspace, program, name = 'program.fs', ...unknown} =
      Object.fromEntries(new URLSearchParams(fragment.replace(/^#/, '')));
  for (const key of Object.keys(unknown)) throw new Error(`it has no use for "${key.slice(0, 40)}"`);
  for (const word of [game, lesson, workspace]) {
    if (word !== undefined && !/^[\w-]{1,40}$/.test(word)) {
      throw new Error(`"${word.slice(0, 40)}" is not a name`);
    }
  }
  if (program === undefined) return {game, lesson, file, workspace};
  if (!NAME.test(name)) throw new Error('its name is not that of a source, lesson or cartridge');
  return {workspace, program: {name, bytes: await unpack(program)}};
}

/** @type {(name: string, bytes: Uint8Array) => Promise<string>} */
export async function writeLink(name, bytes) {
  if (!NAME.test(name)) throw new Error('it is not a source, a lesson or a plain cartridge');
  if (bytes.length > LARGEST) throw new Error('it is over the limit of 256 KiB');
  const packed = await pass(bytes, new CompressionStream('deflate'));
  const program = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(''))
      .replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `#${new URLSearchParams({name, program})}`;
}
