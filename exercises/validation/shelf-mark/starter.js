function isShelfMark(text) {
  return /^\d{3}$/.test(text);
}

console.log(isShelfMark("823.91 ALD"));
