// URL, for http and https addresses.

import { missing } from "./host.js";
import { URLSearchParams, parseQuery } from "./pairs.js";
import { Platform } from "./platform.js";

const URL_PARTS = /^(?:([a-z][a-z\d+.-]*:))?(?:\/\/([^/?#]*))?([^?#]*)(\?[^#]*)?(#.*)?$/is;
const HOST_AND_PORT = /^([\w.-]+)(?::(\d*))?$/;

/** @param {string} text */
const escapedInUrl = (text) => text.replace(/[^!#-;=?-~]+/g, encodeURIComponent);

export class URL extends Platform {
  protocol = "";
  hostname = "";
  port = "";
  _path = "/";
  _hash = "";
  searchParams = new URLSearchParams();
  /** The query as it was written, which stands until searchParams is changed. */
  _query = { written: "", normal: "" };

  /**
   * @param {unknown} address
   * @param {unknown} [base]
   */
  constructor(address, base) {
    super();
    const [, protocol, authority, path, query, hash = ""] = URL_PARTS.exec(String(address).trim()) ?? [];
    if (protocol && (!/^https?:$/i.test(protocol) || !authority || authority.includes("@"))) {
      throw missing("URLs other than http://host and https://host");
    }
    const from = protocol || base === undefined ? null : new URL(base);
    const server = HOST_AND_PORT.exec(authority ?? from?.host ?? "");
    if (!server || !(protocol || from)) {
      throw new TypeError("Failed to construct 'URL': Invalid URL");
    }
    this.protocol = (from ? from.protocol : protocol).toLowerCase();
    this.hostname = server[1].toLowerCase();
    this.port = server[2] === (this.protocol === "http:" ? "80" : "443") ? "" : (server[2] ?? "");
    const relative = authority === undefined && !path.startsWith("/") ? from : null;
    const folder = relative?.pathname.replace(/[^/]*$/, "") ?? "";
    this.pathname = relative && path === "" ? relative.pathname : folder + path;
    this.search = query ?? (relative && path === "" ? relative.search : "");
    this._hash = escapedInUrl(hash);
  }

  get pathname() {
    return this._path;
  }

  set pathname(path) {
    this._path = withoutDots(String(path).startsWith("/") ? path : `/${path}`);
  }

  get hash() {
    return this._hash === "#" ? "" : this._hash;
  }

  set hash(hash) {
    this._hash = hash === "" ? "" : escapedInUrl(`#${String(hash).replace(/^#/, "")}`);
  }

  get host() {
    return this.port ? `${this.hostname}:${this.port}` : this.hostname;
  }

  get origin() {
    return `${this.protocol}//${this.host}`;
  }

  get search() {
    const normal = this.searchParams.toString();
    const query = normal === this._query.normal ? this._query.written : normal;
    return query === "" ? "" : `?${query}`;
  }

  set search(query) {
    const written = escapedInUrl(String(query).replace(/^\?/, ""));
    this.searchParams._pairs = parseQuery(written);
    this._query = { written, normal: this.searchParams.toString() };
  }

  get href() {
    return this.origin + this.pathname + this.search + this._hash;
  }

  toString() {
    return this.href;
  }

  toJSON() {
    return this.href;
  }

  /** @type {(address: unknown, base?: unknown) => boolean} */
  static canParse(address, base) {
    try {
      return Boolean(new URL(address, base));
    } catch {
      return false;
    }
  }
}

/** @param {string} path */
function withoutDots(path) {
  const kept = [];
  for (const part of path
    .replace(/\/\.\.?$/, "$&/")
    .split("/")
    .slice(1)) {
    if (part === "..") {
      kept.pop();
    } else if (part !== ".") {
      kept.push(part);
    }
  }
  return escapedInUrl(`/${kept.join("/")}`);
}
