// fetch, answered by a CannedServer.

import { addMembers } from "./members.js";

/** @param {import("./server.js").CannedServer} server */
export function installFetch(server) {
  /**
   * @param {string | URL} address
   * @param {RequestInit} [options]
   * @returns {Promise<Response>}
   */
  function fetch(address, options) {
    return new Promise((resolve, reject) => {
      const { method = "GET", headers, body, signal } = options ?? {};
      if (body !== undefined && body !== null && /^(GET|HEAD)$/i.test(method)) {
        throw new TypeError("Request with GET/HEAD method cannot have body.");
      }
      signal?.throwIfAborted();
      signal?.addEventListener("abort", () => reject(signal.reason));
      const served = server.serve(method, String(address), new Headers(headers), body);
      // Made now, so that it points at the line that asked.
      const failure = served.status === 0 ? new TypeError("Failed to fetch") : null;
      server.later(() => (failure ? reject(failure) : resolve(responseTo(served))), served.delay);
    });
  }
  addMembers(globalThis, { fetch });
}

/** @param {import("./server.js").Served} served */
function responseTo({ url, status, statusText, type, body }) {
  const content = [204, 205, 304].includes(status) ? null : body;
  const response = new Response(content, { status, statusText, headers: { "content-type": type } });
  return Object.defineProperty(response, "url", { value: url });
}
