// One call of the library at a time, in a worker.

/** @import { Failure, Input, Replies, Request } from "./engine.js" */

/** @type {Worker | null} */
let worker = null;

/** @type {{goOn: string, finish: (reply: null) => void} | null} */
let running = null;

/**
 * Abandons any call that is running, and starts this one. The reply is null if it is abandoned too.
 * @template {keyof Replies} Call
 * @param {Call} call
 * @param {Request} request
 * @param {Input} input
 * @param {(phrase: string) => void} onProgress
 * @returns {Promise<Replies[Call] | Failure | null>}
 */
export function start(call, request, input, onProgress = () => {}) {
  abandon();
  const own = (worker ??= new Worker(new URL("worker.js", import.meta.url), { type: "module" }));
  const goOn = URL.createObjectURL(new Blob());
  return new Promise((resolve) => {
    /** @param {Replies[Call] | Failure | null} reply */
    const finish = (reply) => {
      URL.revokeObjectURL(goOn);
      own.onmessage = own.onerror = running = null;
      resolve(reply);
    };
    running = { goOn, finish };
    own.onmessage = ({ data }) => ("reply" in data ? finish(data.reply) : onProgress(data.progress));
    own.onerror = () => {
      worker = null;
      finish({ error: "This browser could not start lbcert's worker." });
    };
    own.postMessage({ call, request, input, goOn });
  });
}

/** Asks a search to end with the best answer so far. */
export function stop() {
  if (running) URL.revokeObjectURL(running.goOn);
}

/** Ends the running call at once, with no answer. */
export function abandon() {
  if (!running) return;
  running.finish(null);
  worker?.terminate();
  worker = null;
}
