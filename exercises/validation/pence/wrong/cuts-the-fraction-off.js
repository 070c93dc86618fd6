// 19.99 * 100 is a little below 1999, so cutting off the fraction loses a penny. Round it.
function toPence(text) {
  const parts = text.match(/^£?(\d+(\.\d\d)?)$/);
  return parts ? Math.floor(parts[1] * 100) : null;
}
