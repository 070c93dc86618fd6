// 19.99 * 100 is not quite 1999. Round the result, or read the pounds and the pence separately.
function toPence(text) {
  const parts = text.match(/^£?(\d+(\.\d\d)?)$/);
  return parts ? Number(parts[1]) * 100 : null;
}
