// The button that copies a link or a token. Without TLS a browser has no clipboard to offer, and
// the button stays hidden: a click on the text selects all of it.
const button = document.getElementById("copy");
const secret = document.getElementById("secret");
const report = document.getElementById("copied");

if (button && secret && report && window.isSecureContext) {
  button.hidden = false;
  button.addEventListener("click", () => {
    navigator.clipboard.writeText(secret.textContent ?? "").then(
      () => (report.textContent = "Copied."),
      () => (report.textContent = "The browser refused. Select the text and copy it."),
    );
  });
}
