// Requests to Lectern. A reply is a fragment of HTML, which the server has escaped.
import { all, element } from "./dom.js";
import { filesFault, pastLimit, TOO_LARGE } from "./size-limit.js";

const { root = "", csrf = "" } = document.documentElement.dataset;

/**
 * @param {HTMLFormElement} form
 * @returns {URLSearchParams}
 */
export function fieldsOf(form) {
  return new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
}

/**
 * @param {string} route
 * @param {URLSearchParams} fields
 * @returns {Promise<HTMLElement>} the reply, or a notice that there was none
 */
export async function post(route, fields) {
  if (["code", "input", "response"].some((name) => fields.getAll(name).some(pastLimit))) {
    return warning("Too large", `${TOO_LARGE} It was not sent, and cost no attempt.`);
  }
  const files = fields.get("files");
  if (files !== null) {
    // URL-encoding could triple the files' size, and pass the limit on a form.
    const parts = new FormData();
    fields.forEach((value, name) => parts.append(name, value));
    const fault = filesFault(files);
    return fault ? warning("Too large", `${fault} It was not sent, and cost no attempt.`) : postFiles(route, parts);
  }
  const body = new URLSearchParams([...fields, ["csrf", csrf]]);
  const reply = await fragment(route, { method: "POST", body });
  return reply ?? unreachable();
}

/**
 * @param {string} route
 * @returns {Promise<HTMLElement>} the reply, or a notice that there was none
 */
export async function get(route) {
  return (await fragment(route, {})) ?? unreachable();
}

/**
 * @param {string} answer its id
 * @returns {Promise<HTMLElement | null>} the verdict or word that it waits; null if there was no reply
 */
export function feedbackOn(answer) {
  return fragment(`answers/${answer}`, {});
}

/**
 * As {@link post}, for a form that may hold a file.
 * @param {string} route
 * @param {FormData} body
 */
export async function postFiles(route, body) {
  body.set("csrf", csrf);
  return (await fragment(route, { method: "POST", body })) ?? unreachable();
}

/**
 * Has the browser save the file that a request gives.
 * @param {string} route
 * @param {URLSearchParams} fields
 * @returns {Promise<HTMLElement | null>} a notice, if there was no file
 */
export async function download(route, fields) {
  try {
    const body = new URLSearchParams([...fields, ["csrf", csrf]]);
    const response = await fetch(`${root}/${route}`, { method: "POST", body });
    const name = /filename="(.+)"/.exec(response.headers.get("Content-Disposition") ?? "")?.[1];
    if (!name) {
      return fragmentOf(await response.text()) ?? unreachable();
    }
    const link = Object.assign(document.createElement("a"), { download: name });
    link.href = URL.createObjectURL(await response.blob());
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    return null;
  } catch {
    return unreachable();
  }
}

/**
 * @param {string} route
 * @param {RequestInit} request
 */
async function fragment(route, request) {
  try {
    const response = await fetch(`${root}/${route}`, request);
    return fragmentOf(await response.text());
  } catch {
    return null;
  }
}

/** @param {string} html */
function fragmentOf(html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  for (const link of all(template.content, "a[data-log-in]", HTMLAnchorElement)) {
    const next = location.pathname.slice(root.length) + location.search;
    link.setAttribute("href", `${root}/log-in?${new URLSearchParams({ next })}`);
  }
  // Anything else is a whole page, such as a proxy's word that Lectern is down.
  const reply = document.adoptNode(template.content.firstElementChild ?? template);
  return reply instanceof HTMLElement && reply.matches(".result, .output, .hint, .drawer") ? reply : null;
}

function unreachable() {
  return warning("Lectern did not reply", "Check your connection and try again. What you typed is still here.");
}

/**
 * @param {string} headline
 * @param {string} message
 */
function warning(headline, message) {
  const notice = element("div", "result warn", element("p", "headline", headline), element("p", "", message));
  notice.dataset.spoken = "";
  return notice;
}
