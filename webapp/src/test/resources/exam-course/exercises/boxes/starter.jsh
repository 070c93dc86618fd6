int cube(int side) {
  return side * side * side;
}

// Your servlet goes here.
