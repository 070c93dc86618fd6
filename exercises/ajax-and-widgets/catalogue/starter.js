function readCatalogue(text) {
  const xml = new DOMParser().parseFromString(text, "application/xml");
  return [];
}

console.log(readCatalogue(`<catalogue>
  <title>Spring list</title>
  <book code="A7"><title>Moss</title><pence>850</pence></book>
</catalogue>`));
