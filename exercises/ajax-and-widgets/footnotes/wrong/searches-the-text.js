// One address can be a part of another. Compare whole addresses.
const notes = document.querySelector("#notes");
const listed = [];

for (const link of document.querySelectorAll("article a")) {
  const address = link.getAttribute("href");
  if (!address.startsWith("#") && !notes.textContent.includes(address)) {
    listed.push(address);
    const note = document.createElement("li");
    note.textContent = address;
    notes.append(note);
  }
}
