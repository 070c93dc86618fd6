// splice and unshift change the caller's array. Work on a copy, which recent.slice() gives you.
function viewed(recent, title) {
  if (recent.includes(title)) recent.splice(recent.indexOf(title), 1);
  recent.unshift(title);
  return recent.slice(0, 3);
}
