// fetch, answered by a CannedServer.

import { addMembers } from "./members.js";
import { pageAddress } from "./server.js";

/** The body that each Request was given. A browser's own gives it back only later, as bytes. */
const givenBodies = new WeakMap();

/** @type {(input: unknown, options?: RequestInit) => RequestInit} */
function settingsOf(input, options) {
  if (!(input instanceof Request)) {
    return options ?? {};
  }
  const body = givenBodies.get(input);
  const headers = new Headers(input.headers);
  if (headers.get("content-type")?.startsWith("multipart/form-data; boundary=")) {
    headers.delete("content-type");
  }
  return { method: input.method, signal: input.signal, headers, body, ...options };
}

/** @param {import("./server.js").CannedServer} server */
export function installFetch(server) {
  /**
   * @param {string | URL | Request} input
   * @param {RequestInit} [options]
   * @returns {Promise<Response>}
   */
  function fetch(input, options) {
    return new Promise((resolve, reject) => {
      const address = input instanceof Request ? input.url : input;
      const { method = "GET", headers, body, signal } = settingsOf(input, options);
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
  const recording = new Proxy(Request, {
    construct(type, [input, options]) {
      const request = new type(input instanceof type ? input : new URL(input, pageAddress.read()), options);
      givenBodies.set(request, options?.body ?? givenBodies.get(input));
      return request;
    },
  });
  const { clone } = Request.prototype;
  Request.prototype.clone = function () {
    const copy = clone.call(this);
    givenBodies.set(copy, givenBodies.get(this));
    return copy;
  };
  addMembers(globalThis, { fetch, Request: recording });
}

/** @param {import("./server.js").Served} served */
function responseTo({ url, status, statusText, type, body }) {
  const content = [204, 205, 304].includes(status) ? null : body;
  const response = new Response(content, { status, statusText, headers: { "content-type": type } });
  return Object.defineProperty(response, "url", { value: url });
}
