import { all, announce, element, one } from "../dom.js";
import { fieldsOf, post } from "../server.js";
import { frameFor } from "./frame.js";
import { base64Of, stepFor } from "./steps.js";

const MOST_REQUESTS_LISTED = 60;
const MOST_FETCHES_WAITING = 16;

/** @typedef {import("./steps.js").Step} Step */

/** A small browser for the learner's own site. Each request runs the code now in the editor. */
export class LivePanel {
  #form;
  #onReply;
  #panel;
  #address;
  #notices;
  #window;
  #requests;
  #start;
  #visitor = "1";
  /** The pages that each visitor has got with a GET, oldest first. @type {Map<string, string[]>} */
  #histories = new Map();
  #back;
  /** What Reload sends: as in any browser, a POST again unless it was redirected. @type {Step} */
  #last;
  /** Whether the server should have the site already. @type {"" | "kept"} */
  #site = "";
  /** What each visitor typed when asked for Basic authentication, in Base64. @type {Map<string, string>} */
  #credentials = new Map();
  #busy = false;
  #fetchesWaiting = 0;
  /** The site takes one request at a time, in the order they were made. @type {Promise<unknown>} */
  #queue = Promise.resolve();

  /**
   * @param {HTMLFormElement} form
   * @param {(reply: HTMLElement) => void} onReply
   */
  constructor(form, onReply) {
    this.#form = form;
    this.#onReply = onReply;
    this.#panel = one(form, ".live", HTMLElement);
    this.#address = one(form, ".live-address input", HTMLInputElement);
    this.#notices = one(form, ".live-notices", HTMLElement);
    this.#window = one(form, ".live-window", HTMLElement);
    this.#requests = one(form, ".live-requests", HTMLElement);
    this.#start = this.#panel.dataset.start ?? "/";
    this.#last = { target: this.#start };

    this.#back = one(form, "[data-live=back]", HTMLElement);
    this.#back.addEventListener("click", () => this.#goBack());
    one(form, "[data-live=reload]", HTMLElement).addEventListener("click", () => this.#go(this.#last));
    one(form, "[data-live=restart]", HTMLElement).addEventListener("click", () => this.#restart());
    for (const button of all(form, "button[data-visitor]", HTMLElement)) {
      button.addEventListener("click", () => this.#become(button.dataset.visitor ?? "1"));
    }
    this.#address.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.isComposing) {
        event.preventDefault();
        this.#grant({ href: this.#address.value }, "/");
      }
    });
  }

  /** Opens the panel, or shows what the code now makes of the visitor's page. */
  async open() {
    this.#panel.hidden = false;
    await this.#become(this.#visitor);
    this.#panel.firstElementChild?.scrollIntoView({ block: "nearest" });
  }

  /** @param {string} visitor */
  #become(visitor) {
    return this.#go({ target: this.#histories.get(visitor)?.at(-1) ?? this.#start }, visitor);
  }

  /** The pages before the one that is shown. The reply to a POST is not in the history. */
  #earlier() {
    const history = this.#histories.get(this.#visitor) ?? [];
    return "body" in this.#last ? history : history.slice(0, -1);
  }

  #goBack() {
    const earlier = this.#earlier();
    const target = earlier.at(-1);
    if (target !== undefined) {
      this.#go({ target }, this.#visitor, this.#site, earlier.slice(0, -1));
    }
  }

  #restart() {
    this.#credentials.clear();
    return this.#go({ target: this.#start }, "1", "new");
  }

  /**
   * @param {import("./frame.js").Wish} wish
   * @param {string} from
   * @param {MessagePort} [asker]
   */
  #grant(wish, from, asker) {
    if (wish.left) {
      this.#window.replaceChildren();
    }
    const step = wish.left
      ? "The page tried to load another by itself. Here, only links, forms and redirects can do that."
      : stepFor(wish, from);
    if (typeof step === "string") {
      this.#notices.replaceChildren(element("p", "live-note", step));
      announce(step);
      asker?.postMessage(null);
    } else if (asker) {
      this.#fetch(step).then((response) => asker.postMessage(response));
    } else {
      this.#go(step);
    }
  }

  /** @param {Record<string, string>} request */
  #send(request) {
    const fields = fieldsOf(this.#form);
    Object.entries(request).forEach(([name, value]) => fields.set(name, value));
    fields.set("credentials", this.#credentials.get(request.visitor ?? "") ?? "");
    const reply = this.#queue.then(() => post("visit", fields));
    this.#queue = reply;
    return reply;
  }

  /** @param {Step} step */
  async #fetch(step) {
    if (this.#fetchesWaiting === MOST_FETCHES_WAITING) {
      return null;
    }
    this.#fetchesWaiting++;
    const reply = await this.#send({ ...step, visitor: this.#visitor, site: this.#site, fetch: "1" });
    this.#fetchesWaiting--;
    const response = reply.querySelector("data");
    if (reply.dataset.target === undefined) {
      this.#notices.replaceChildren(reply);
    } else {
      this.#report(reply);
    }
    return response && { status: Number(response.dataset.status), type: response.dataset.type, body: response.value };
  }

  /**
   * @param {Step} step
   * @param {string} [visitor]
   * @param {string} [site]
   * @param {string[]} [history] the pages that the new one comes after
   */
  async #go(step, visitor = this.#visitor, site = this.#site, history = this.#histories.get(visitor) ?? []) {
    if (this.#busy) {
      return;
    }
    this.#busy = true;
    this.#window.ariaBusy = "true";
    const reply = await this.#send({ ...step, visitor, site });
    this.#busy = false;
    this.#window.ariaBusy = null;
    const { method, target } = reply.dataset;
    if (target === undefined) {
      // Lectern turned the request away, so the page and what was typed in it stay.
      this.#notices.replaceChildren(reply);
      announce(reply.innerText);
      return;
    }
    if (site === "new") {
      this.#histories.clear();
      this.#requests.replaceChildren();
    }
    if (method === "GET") {
      const before = site === "new" ? [] : history;
      this.#histories.set(visitor, before.at(-1) === target ? before : [...before, target]);
    }
    this.#site = "kept";
    this.#visitor = visitor;
    this.#last = method === "GET" ? { target } : { ...step, target };
    this.#show(reply, target);
  }

  /**
   * @param {HTMLElement} reply
   * @param {string} target
   */
  #show(reply, target) {
    this.#address.value = target;
    this.#back.ariaDisabled = String(this.#earlier().length === 0);
    for (const button of all(this.#panel, "button[data-visitor]", HTMLElement)) {
      button.ariaPressed = String(button.dataset.visitor === this.#visitor);
    }
    const hadFocus = this.#window.contains(document.activeElement);
    const frames = all(reply, "data", HTMLDataElement).map(({ value }) =>
      frameFor(value, (wish, asker) => this.#grant(wish, target, asker)),
    );
    this.#window.replaceChildren(...frames);
    if (hadFocus) {
      (frames[0] ?? this.#address).focus({ preventScroll: true });
    }
    this.#report(reply);
    announce(`Visitor ${this.#visitor} is at ${target}. ${this.#notices.innerText}`);
  }

  /** @param {HTMLElement} reply */
  #report(reply) {
    this.#notices.replaceChildren(...reply.querySelectorAll(".result, .live-note"));
    all(this.#notices, ".live-sign-in", HTMLElement).forEach((prompt) => this.#awaitSignIn(prompt));
    this.#list(all(reply, "li", HTMLElement));
    this.#onReply(reply);
  }

  /** @param {HTMLElement} prompt */
  #awaitSignIn(prompt) {
    const inputs = all(prompt, "input", HTMLInputElement);
    const signIn = () => {
      const typed = inputs.map(({ value }) => value).join(":");
      this.#credentials.set(this.#visitor, base64Of(new TextEncoder().encode(typed)));
      this.#address.focus({ preventScroll: true });
      this.#go(this.#last);
    };
    one(prompt, "button", HTMLElement).addEventListener("click", signIn);
    prompt.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && !event.isComposing) {
        event.preventDefault();
        signIn();
      }
    });
  }

  /** @param {HTMLElement[]} exchanges */
  #list(exchanges) {
    for (const exchange of exchanges) {
      exchange.querySelector("summary")?.prepend(element("span", "who", `Visitor ${this.#visitor}`));
    }
    this.#requests.append(...exchanges);
    [...this.#requests.children].slice(0, -MOST_REQUESTS_LISTED).forEach((old) => old.remove());
    this.#requests.scrollTop = this.#requests.scrollHeight;
  }
}
