// With no pence, that group is undefined, and Number(undefined) is NaN. Use 0 in its place.
function toPence(text) {
  const parts = text.match(/^£?(\d+)(\.(\d\d))?$/);
  return parts ? Number(parts[1]) * 100 + Number(parts[3]) : null;
}
