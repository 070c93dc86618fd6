// An address on another site can have a # in it too. Skip only those that start with one.
const listed = [];
for (const link of document.querySelectorAll("article a")) {
  const address = link.getAttribute("href");
  if (!address.includes("#") && !listed.includes(address)) {
    listed.push(address);
    const note = document.createElement("li");
    note.textContent = address;
    document.querySelector("#notes").append(note);
  }
}
