function slug(title) {
  const words = title.toLowerCase().match(/[a-z\d]+/g) ?? [];
  return words.join("-");
}
