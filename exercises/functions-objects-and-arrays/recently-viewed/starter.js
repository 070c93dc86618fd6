function viewed(recent, title) {
  return recent;
}

console.log(viewed(["Fens", "Kites", "Moss"], "Kites"));
