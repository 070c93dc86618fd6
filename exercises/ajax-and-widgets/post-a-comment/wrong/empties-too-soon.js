// Her words are lost when the request fails. Empty the field only once you know that it succeeded.
const field = document.querySelector("#text");
const line = document.querySelector("#status");
document.querySelector("#comment").addEventListener("submit", async (event) => {
  event.preventDefault();
  const body = new URLSearchParams({ text: field.value });
  field.value = "";
  try {
    const response = await fetch("/comments", { method: "POST", body: body });
    line.textContent = response.ok ? "Posted" : "Not posted";
  } catch (error) {
    line.textContent = "Not posted";
  }
});
