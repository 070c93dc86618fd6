const notes = document.querySelector("#notes");

for (const link of document.querySelectorAll("a")) {
  console.log(link.getAttribute("href"));
}
