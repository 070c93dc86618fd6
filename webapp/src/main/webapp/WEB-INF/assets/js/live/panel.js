import { all, announce, element, one } from "../dom.js";
import { fieldsOf, post } from "../server.js";
import { frameFor } from "./frame.js";
import { stepFor } from "./steps.js";

const MOST_REQUESTS_LISTED = 60;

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
  /** The page that each visitor last got with a GET. @type {Map<string, string>} */
  #places = new Map();
  /** What Reload sends: as in any browser, a POST again unless it was redirected. @type {Step} */
  #last;
  /** Whether the server should have the site already. @type {"" | "kept"} */
  #site = "";
  #busy = false;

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
    return this.#go({ target: this.#places.get(visitor) ?? this.#start }, visitor);
  }

  #restart() {
    return this.#go({ target: this.#start }, "1", "new");
  }

  /**
   * @param {import("./frame.js").Wish} wish
   * @param {string} from
   */
  #grant(wish, from) {
    if (wish.left) {
      this.#window.replaceChildren();
    }
    const step = wish.left
      ? "The page tried to load another by itself. Here, only links, forms and redirects can do that."
      : stepFor(wish, from);
    if (typeof step === "string") {
      this.#notices.replaceChildren(element("p", "live-note", step));
      announce(step);
    } else {
      this.#go(step);
    }
  }

  /**
   * @param {Step} step
   * @param {string} [visitor]
   * @param {string} [site]
   */
  async #go(step, visitor = this.#visitor, site = this.#site) {
    if (this.#busy) {
      return;
    }
    this.#busy = true;
    this.#window.ariaBusy = "true";
    const fields = fieldsOf(this.#form);
    Object.entries({ ...step, visitor, site }).forEach(([name, value]) => fields.set(name, value));
    const reply = await post("visit", fields);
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
      this.#places.clear();
      this.#requests.replaceChildren();
    }
    if (method === "GET") {
      this.#places.set(visitor, target);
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
    for (const button of all(this.#panel, "button[data-visitor]", HTMLElement)) {
      button.ariaPressed = String(button.dataset.visitor === this.#visitor);
    }
    const hadFocus = this.#window.contains(document.activeElement);
    const frames = all(reply, "data", HTMLDataElement).map(({ value }) =>
      frameFor(value, (wish) => this.#grant(wish, target)),
    );
    this.#window.replaceChildren(...frames);
    if (hadFocus) {
      (frames[0] ?? this.#address).focus({ preventScroll: true });
    }
    this.#notices.replaceChildren(...reply.querySelectorAll(".result, .live-note"));
    this.#list(all(reply, "li", HTMLElement));
    announce(`Visitor ${this.#visitor} is at ${target}. ${this.#notices.innerText}`);
    this.#onReply(reply);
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
