const addresses = [...document.querySelector("article").querySelectorAll("a")]
  .map((link) => link.getAttribute("href"))
  .filter((address) => !/^#/.test(address));
for (const address of new Set(addresses)) {
  document.querySelector("#notes").appendChild(document.createElement("li")).textContent = address;
}
