// Runs inside the sandboxed frame, so it can import nothing. It shows the page that its parent
// sends, and tells the parent of each link that is followed, each form that is sent and each fetch.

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
  window.fetch = (resource, options) => ask(resource, options, port);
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

/**
 * The frame has no network, so its parent makes the request.
 * @param {RequestInfo | URL} resource
 * @param {RequestInit | undefined} options
 * @param {MessagePort} port
 * @returns {Promise<Response>}
 */
async function ask(resource, options, port) {
  const href = resource instanceof Request ? resource.url : String(resource);
  const request = new Request(resource instanceof Request ? resource : "http://localhost/", options);
  if (request.method !== "GET" && request.method !== "POST") {
    throw new TypeError("Here, fetch can send only GET and POST.");
  }
  const type = request.headers.get("Content-Type") ?? "application/octet-stream";
  const body = request.method === "POST" ? await request.arrayBuffer() : null;
  const { port1, port2 } = new MessageChannel();
  port.postMessage({ href, type, body }, [port2]);
  /** @type {MessageEvent<{ status: number, type: string, body: string } | null>} */
  const { data } = await new Promise((resolve) => (port1.onmessage = resolve));
  request.signal.throwIfAborted();
  if (!data) {
    throw new TypeError("Failed to fetch");
  }
  const bytes = Uint8Array.from(atob(data.body), (byte) => byte.charCodeAt(0));
  return new Response(bytes.length ? bytes : null, { status: data.status, headers: { "Content-Type": data.type } });
}

export {};
