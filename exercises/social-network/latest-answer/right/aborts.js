const note = document.querySelector("#name-note");
let asking = new AbortController();
let timer;
document.querySelector("#name").addEventListener("input", ({ target }) => {
  note.textContent = "";
  asking.abort();
  asking = new AbortController();
  clearTimeout(timer);
  timer = setTimeout(async () => {
    const address = new URL("name-free", location.href);
    address.searchParams.set("name", target.value);
    const { free } = await (await fetch(address, { signal: asking.signal })).json();
    note.textContent = free ? "That name is free." : "That name is not available.";
  }, 500);
});
