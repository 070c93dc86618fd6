// The sandboxed frame that shows one of the learner's pages.

/**
 * What the page asks for. It is the learner's code speaking, so none of it is trusted.
 * @typedef {{ href?: unknown, query?: unknown, type?: unknown, body?: unknown, left?: unknown }} Wish
 */

/**
 * @param {string} html
 * @param {(wish: Wish, asker?: MessagePort) => void} onWish called only while the frame is on the page. A script
 *   that calls fetch sends a port for the response.
 */
export function frameFor(html, onWish) {
  const frame = document.createElement("iframe");
  // Without allow-same-origin, the frame has none of this site's cookies, storage or pages.
  frame.setAttribute("sandbox", "allow-scripts allow-forms allow-modals");
  frame.title = "Your page";
  frame.src = `${document.documentElement.dataset.root}/live-frame`;
  const channel = new MessageChannel();
  channel.port1.onmessage = ({ data, ports: [asker] }) =>
    frame.isConnected ? onWish(Object(data), asker) : channel.port1.close();
  frame.addEventListener("load", () => frame.contentWindow?.postMessage(html, "*", [channel.port2]), { once: true });
  return frame;
}
