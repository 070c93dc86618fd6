const field = document.querySelector("#text");
const line = document.querySelector("#status");

document.querySelector("#comment").addEventListener("submit", async (event) => {
  event.preventDefault();
  try {
    const response = await fetch(new Request(event.target.action, {
      method: "POST",
      body: new URLSearchParams({ text: field.value }),
    }));
    if (!response.ok) {
      throw new Error(`Status ${response.status}`);
    }
    field.value = "";
    line.textContent = "Posted";
  } catch (error) {
    line.textContent = "Not posted";
  }
});
