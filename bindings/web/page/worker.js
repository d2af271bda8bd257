// Runs the library off the page's thread. background.js is the other end.

import { ask } from "./engine.js";

const MILLISECONDS_BETWEEN_REPORTS = 150;

/** @type {WebAssembly.Module | undefined} */
let library;

async function load() {
  const response = await fetch(new URL("lbcert.wasm", import.meta.url));
  if (!response.ok) throw new Error(`lbcert.wasm could not be loaded: ${response.statusText}`);
  return WebAssembly.compile(await response.arrayBuffer());
}

/**
 * A busy worker gets no messages, and shared memory needs headers that static hosts do not send. So
 * the page asks for a stop by revoking the address of an empty blob, which can be tried at any time.
 * @param {string} address
 */
function isRevoked(address) {
  try {
    const request = new XMLHttpRequest();
    request.open("GET", address, false);
    request.send();
    return false;
  } catch {
    return true;
  }
}

self.onmessage = async ({ data: { call, request, input, goOn } }) => {
  let [lastReport, shouldStop] = [performance.now(), false];
  /** @type {import("./engine.js").Watch} */
  const watch = (progress) => {
    if (performance.now() - lastReport > MILLISECONDS_BETWEEN_REPORTS) {
      lastReport = performance.now();
      shouldStop ||= isRevoked(goOn);
      postMessage({ progress });
    }
    return shouldStop;
  };
  try {
    library ??= await load();
    postMessage({ reply: await ask(library, call, request, input, watch) });
  } catch (fault) {
    const isTrap = fault instanceof WebAssembly.RuntimeError || fault instanceof RangeError;
    const advice = isTrap ? " The file may be too large for a browser; the command takes larger ones." : "";
    postMessage({ reply: { error: `lbcert could not finish (${fault}).${advice}` } });
  }
};
