// Calls the library, which is src/web.rs as WebAssembly.

/**
 * @typedef {object} Input
 * @property {string} name Its extension suggests the format.
 * @property {Uint8Array<ArrayBuffer>} bytes
 *
 * @typedef {Record<string, string | number | boolean | string[]>} Request docs/hosted.md has its keys.
 *
 * @typedef {object} Reading What a file holds. A graph's rows and columns are both its vertices.
 * @property {string} summary
 * @property {{format?: string}} input
 * @property {[number, number]} size
 * @property {string[]} rows Only the first, as with the columns.
 * @property {string[]} columns
 * @property {string[][]} cells Each is "0", "1" or "NA".
 * @property {boolean} isWeighted
 * @property {boolean} hasEmptyLabel
 * @property {string[]} warnings
 *
 * @typedef {object} Answer
 * @property {boolean} holds
 * @property {string} text
 * @property {string} certificate
 * @property {string | null} svg
 * @property {string | null} reordered
 * @property {string[]} warnings
 *
 * @typedef {{read: Reading, answer: Answer}} Replies
 * @typedef {{error: string}} Failure The command's message.
 * @typedef {(phrase: string) => boolean} Watch Hears of progress, and says whether to stop.
 */

/**
 * The library that unpacks workbooks links wasm-bindgen, for random numbers that only writing needs.
 * @param {WebAssembly.Module} library
 */
function unusedImports(library) {
  /** @type {WebAssembly.Imports} */
  const imports = {};
  for (const { module, name } of WebAssembly.Module.imports(library)) {
    (imports[module] ??= {})[name] = () => {
      throw new Error(`the library called ${name}, which the page does not have`);
    };
  }
  return imports;
}

/**
 * Each call has an instance of its own, so its memory is freed and a fault cannot spoil the next.
 * @template {keyof Replies} Call
 * @param {WebAssembly.Module} library
 * @param {Call} call
 * @param {Request} request
 * @param {Input} input
 * @param {Watch} watch
 * @returns {Promise<Replies[Call] | Failure>}
 */
export async function ask(library, call, request, input, watch = () => false) {
  const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];
  const inputs = [encoder.encode(JSON.stringify(request)), encoder.encode(input.name), input.bytes];
  let reply = "";

  /** @type {(start: number, size: number) => Uint8Array} Addresses come as signed numbers. */
  const bytesAt = (start, size) => new Uint8Array(memory.buffer, start >>> 0, size >>> 0);
  /** @type {Record<string, (a: number, b: number) => unknown>} */
  const page = {
    input_size: (which) => inputs[which].length,
    copy_input: (which, start) => bytesAt(start, inputs[which].length).set(inputs[which]),
    progress: (start, size) => Number(watch(decoder.decode(bytesAt(start, size)))),
    reply: (start, size) => (reply = decoder.decode(bytesAt(start, size))),
  };
  const { exports } = await WebAssembly.instantiate(library, { ...unusedImports(library), page });
  const memory = /** @type {WebAssembly.Memory} */ (exports.memory);
  /** @type {() => void} */ (exports[`lbcert_page_${call}`])();
  return JSON.parse(reply);
}
