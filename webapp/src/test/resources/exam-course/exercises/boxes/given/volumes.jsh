int cube(int side) {
  return side * side * side;
}

int litres = 1000;
