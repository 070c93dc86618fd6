// The base of every browser object. It tells a feature that Lectern lacks from a learner's typo.

import { host, missing } from "./host.js";

export class Platform {
  get [Symbol.toStringTag]() {
    return this.constructor.name;
  }

  /** A browser's objects keep their state to themselves. @returns {unknown} */
  toJSON() {
    return {};
  }

  /**
   * What a name means on this object if it is no member, such as a form's field.
   * @param {string} _name
   * @returns {unknown}
   */
  _named(_name) {
    return undefined;
  }
}

/** @type {(object: any, key: string | symbol) => key is string} */
const isBrowserFeature = (object, key) => typeof key === "string" && host.inBrowsers(object[Symbol.toStringTag], key);

/** @type {(object: any, key: string) => boolean} */
const isHandlerName = (object, key) => /^on[a-z]+$/.test(key) && "_handler" in object;

/** @type {(object: any, key: string) => string} */
const featureName = (object, key) => (object === globalThis ? key : `${object[Symbol.toStringTag]}.${key}`);

/** @param {object} object */
const isPrototype = (object) => Object.hasOwn(object, "constructor");

const LAYOUT = /^(offset|client|scroll)(Width|Height|Top|Left)$/;

/** The last stop for a name that an object does not have. @type {ProxyHandler<object>} */
const LAST_RESORT = {
  get(base, key, object) {
    if (typeof key === "symbol" || key in base || isPrototype(object)) {
      return Reflect.get(base, key, object);
    }
    const named = object._named(key);
    if (named !== undefined || !isBrowserFeature(object, key)) {
      return named;
    }
    if (isHandlerName(object, key)) {
      return object._handler(key.slice(2));
    }
    if (LAYOUT.test(key)) {
      // Most code reads these only to scroll or to restart a transition. If a test fails, this is the reason given.
      host.missing(featureName(object, key));
      return 0;
    }
    throw missing(featureName(object, key));
  },
  set(base, key, value, object) {
    if (!isPrototype(object) && isBrowserFeature(object, key)) {
      if (isHandlerName(object, key)) {
        object._setHandler(key.slice(2), value);
        return true;
      }
      // A global variable may have any name, even that of a feature.
      if (object !== globalThis) {
        host.missing(featureName(object, key));
      }
    }
    return Reflect.set(base, key, value, object);
  },
};

Object.setPrototypeOf(Platform.prototype, new Proxy({}, LAST_RESORT));

export class DOMException extends Error {
  constructor(message = "", name = "Error") {
    super(message);
    this.name = name;
  }
}

/**
 * Makes classes and functions visible to the answer, as a browser's globals are.
 * @param {Record<string, unknown>} members
 */
export function expose(members) {
  for (const name of Object.keys(members)) {
    const member = { value: members[name], writable: true, configurable: true };
    Object.defineProperty(globalThis, name, member);
  }
}

/**
 * The same for something that few answers use, which is made when one does.
 * @type {(name: string, make: () => unknown) => void}
 */
export function exposeLazily(name, make) {
  /** @type {unknown} */
  let made;
  Object.defineProperty(globalThis, name, {
    get: () => (made ??= make()),
    set(value) {
      made = value;
    },
    configurable: true,
  });
}
