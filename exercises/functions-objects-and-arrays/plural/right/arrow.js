const countOf = (number, one, many) => {
  if (number === 1) return "1 " + one;
  return number + " " + (many ?? one + "s");
};
