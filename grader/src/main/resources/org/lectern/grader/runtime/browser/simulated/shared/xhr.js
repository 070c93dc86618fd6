// XMLHttpRequest, answered by a CannedServer.

import { addMembers } from "./members.js";

const XHR_STATES = { UNSENT: 0, OPENED: 1, HEADERS_RECEIVED: 2, LOADING: 3, DONE: 4 };
const XHR_EVENTS = "readystatechange loadstart progress load error abort timeout loadend";

/** @param {import("./server.js").CannedServer} server */
export function installXhr(server) {
  class XMLHttpRequest extends EventTarget {
    readyState = 0;
    responseType = "";
    timeout = 0;
    withCredentials = false;
    /** @type {{method: string, url: string, waits: boolean, headers: Headers, sent: boolean} | null} */
    #request = null;
    /** @type {import("./server.js").Served | null} */
    #served = null;
    /** @type {unknown} */
    #parsed;

    constructor() {
      super();
      for (const type of XHR_EVENTS.split(" ")) {
        Object.defineProperty(this, `on${type}`, { value: null, writable: true });
        this.addEventListener(type, (event) => {
          const handler = Reflect.get(this, `on${type}`);
          if (typeof handler === "function") {
            handler.call(this, event);
          }
        });
      }
    }

    get status() {
      return this.#served?.status ?? 0;
    }

    get statusText() {
      return this.#served?.statusText ?? "";
    }

    get responseURL() {
      return this.#served?.url ?? "";
    }

    get responseText() {
      this.#require(["", "text"].includes(this.responseType), "responseType is not text.");
      return this.readyState < XHR_STATES.LOADING ? "" : (this.#served?.body ?? "");
    }

    get responseXML() {
      this.#require(["", "document"].includes(this.responseType), "responseType is not document.");
      if (this.readyState < XHR_STATES.DONE || !this.#served?.type.endsWith("xml")) {
        return null;
      }
      return (this.#parsed ??= new DOMParser().parseFromString(this.#served.body, "text/xml"));
    }

    get response() {
      if (this.responseType === "document") {
        return this.responseXML;
      }
      if (this.responseType !== "json") {
        return this.responseText;
      }
      if (this.readyState < XHR_STATES.DONE) {
        return null;
      }
      try {
        return (this.#parsed ??= JSON.parse(this.#served?.body ?? ""));
      } catch {
        return null;
      }
    }

    /** @type {(method: string, url: string, asynchronous?: boolean) => void} */
    open(method, url, asynchronous = true) {
      const headers = new Headers();
      this.#request = { method, url: String(url), waits: !asynchronous, headers, sent: false };
      this.#served = this.#parsed = null;
      if (this.readyState !== XHR_STATES.OPENED) {
        this.#enter(XHR_STATES.OPENED);
      }
    }

    /** @type {(name: string, value: string) => void} */
    setRequestHeader(name, value) {
      this.#unsent().headers.append(name, value);
    }

    /** @param {unknown} [body] */
    send(body) {
      const request = this.#unsent();
      request.sent = true;
      const { method, url, headers } = request;
      const served = server.serve(method, url, headers, /^GET$/i.test(method) ? null : body);
      if (request.waits) {
        if (served.status === 0) {
          throw new DOMException("Failed to load.", "NetworkError");
        }
        this.#served = served;
        this.#end("load");
        return;
      }
      this.dispatchEvent(new Event("loadstart"));
      const late = this.timeout > 0 && this.timeout < served.delay;
      server.later(
        () => {
          if (this.#request !== request) {
            return;
          }
          if (late || served.status === 0) {
            this.#end(late ? "timeout" : "error");
          } else {
            this.#receive(served);
          }
        },
        late ? this.timeout : served.delay,
      );
    }

    abort() {
      const running = this.#request?.sent && this.readyState < XHR_STATES.DONE;
      this.#request = this.#served = null;
      if (running) {
        this.#end("abort");
      }
      this.readyState = XHR_STATES.UNSENT;
    }

    /** @param {string} name */
    getResponseHeader(name) {
      return name.toLowerCase() === "content-type" ? (this.#served?.type ?? null) : null;
    }

    getAllResponseHeaders() {
      return this.#served ? `content-type: ${this.#served.type}\r\n` : "";
    }

    /** @param {string} type */
    overrideMimeType(type) {
      this.addEventListener("readystatechange", () => Object.assign(this.#served ?? {}, { type }));
    }

    /** @param {import("./server.js").Served} served */
    #receive(served) {
      this.#served = served;
      this.#enter(XHR_STATES.HEADERS_RECEIVED);
      this.#enter(XHR_STATES.LOADING);
      this.dispatchEvent(new Event("progress"));
      this.#end("load");
    }

    /** @param {string} outcome */
    #end(outcome) {
      this.#enter(XHR_STATES.DONE);
      this.dispatchEvent(new Event(outcome));
      this.dispatchEvent(new Event("loadend"));
    }

    /** @param {number} state */
    #enter(state) {
      this.readyState = state;
      this.dispatchEvent(new Event("readystatechange"));
    }

    #unsent() {
      if (!this.#request || this.#request.sent) {
        throw new DOMException("The object's state must be OPENED.", "InvalidStateError");
      }
      return this.#request;
    }

    /** @type {(holds: boolean, otherwise: string) => void} */
    #require(holds, otherwise) {
      if (!holds) {
        throw new DOMException(otherwise, "InvalidStateError");
      }
    }
  }
  Object.assign(XMLHttpRequest, XHR_STATES);
  addMembers(XMLHttpRequest.prototype, XHR_STATES);
  addMembers(globalThis, { XMLHttpRequest });
}
