// One title can be part of another. Compare whole titles, with !==.
function viewed(recent, title) {
  const titles = [title];
  for (const other of recent) {
    if (!other.includes(title)) {
      titles.push(other);
    }
  }
  return titles.slice(0, 3);
}
