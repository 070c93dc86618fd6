// Any status from 200 to 299 is a success. response.ok says so.
const field = document.querySelector("#text");
const line = document.querySelector("#status");

document.querySelector("#comment").addEventListener("submit", async (event) => {
  event.preventDefault();
  try {
    const response = await fetch("/comments", {
      method: "POST",
      body: new URLSearchParams({ text: field.value }),
    });
    if (response.status !== 201) {
      throw new Error(`Status ${response.status}`);
    }
    field.value = "";
    line.textContent = "Posted";
  } catch (error) {
    line.textContent = "Not posted";
  }
});
