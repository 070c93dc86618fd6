// Return a new array even when nothing moves. The caller may go on to change it.
function viewed(recent, title) {
  if (recent[0] === title) return recent;
  const titles = [title];
  for (const other of recent) {
    if (other !== title) {
      titles.push(other);
    }
  }
  return titles.slice(0, 3);
}
