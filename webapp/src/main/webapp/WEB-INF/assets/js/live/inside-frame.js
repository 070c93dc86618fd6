// Runs inside the sandboxed frame, so it can import nothing. It shows the page that its parent
// sends, and tells the parent of each link that is followed and each form that is sent.

addEventListener("message", ({ source, data, ports: [port] }) => {
  if (source === parent && port) {
    show(String(data), port);
  }
});

/**
 * @param {string} html
 * @param {MessagePort} port
 */
function show(html, port) {
  // This removes every listener, the one above too.
  document.open();
  afterThePage("click", (event) => follow(event, port));
  afterThePage("submit", (event) => {
    if (event instanceof SubmitEvent && event.target instanceof HTMLFormElement) {
      event.preventDefault();
      send(event.target, event.submitter, port);
    }
  });
  HTMLFormElement.prototype.submit = function () {
    send(this, null, port);
  };
  addEventListener("pagehide", () => port.postMessage({ left: true }));
  document.write(html);
  document.close();
}

/**
 * Acts as the browser would: last, and only if the page's own scripts did not prevent it.
 * @param {string} type
 * @param {(event: Event) => void} act
 */
function afterThePage(type, act) {
  /** @param {Event} event */
  const watch = (event) => {
    const over = new AbortController();
    for (const stop of event.composedPath()) {
      const last = () => (stop === window || event.cancelBubble) && !event.defaultPrevented && act(event);
      stop.addEventListener(type, (seen) => seen === event && last(), { signal: over.signal });
    }
    setTimeout(() => over.abort());
  };
  addEventListener(type, watch, { capture: true });
}

/**
 * @param {Event} event
 * @param {MessagePort} port
 */
function follow(event, port) {
  const link = event.target instanceof Element ? event.target.closest("a[href], area[href]") : null;
  const href = link?.getAttribute("href")?.trim();
  if (href === undefined || /^javascript:/i.test(href)) {
    return;
  }
  event.preventDefault();
  if (href.startsWith("#")) {
    (document.getElementById(href.slice(1)) ?? document.body).scrollIntoView({ block: "nearest" });
  } else {
    port.postMessage({ href });
  }
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLElement | null} submitter
 * @param {MessagePort} port
 */
async function send(form, submitter, port) {
  // Attributes, because a field called "action" hides the form's property of that name.
  /** @param {string} name */
  const setting = (name) => submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? "";
  const href = setting("action");
  const fields = new FormData(form, submitter);
  const query = new URLSearchParams(
    [...fields].map(([name, value]) => [name, value instanceof File ? value.name : value.replace(/\r?\n/g, "\r\n")]),
  );
  if (setting("method").toLowerCase() !== "post") {
    port.postMessage({ href, query: String(query) });
    return;
  }
  const multipart = setting("enctype").toLowerCase() === "multipart/form-data";
  const encoded = new Response(multipart ? fields : query);
  const type = multipart ? encoded.headers.get("Content-Type") : "application/x-www-form-urlencoded";
  port.postMessage({ href, type, body: await encoded.arrayBuffer() });
}

export {};
