function slug(title) {
  return title.toLowerCase().replace(" ", "-");
}

console.log(slug("Owls, Bats & Moths!"));
