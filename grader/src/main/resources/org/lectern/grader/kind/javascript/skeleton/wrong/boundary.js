// A height of exactly 100 is not more than 100.
const isTall = (height) => height >= 100;
