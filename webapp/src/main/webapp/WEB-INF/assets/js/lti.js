// For the pages in an LMS's frame.
import { all } from "./dom.js";

all(document, "form[data-send]", HTMLFormElement).forEach((form) => form.submit());

for (const button of all(document, "button[data-close]", HTMLButtonElement)) {
  // The message that ends a dynamic registration. It holds no secret.
  button.addEventListener("click", () => (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*"));
}
