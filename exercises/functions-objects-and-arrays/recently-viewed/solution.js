function viewed(recent, title) {
  const titles = [title];
  for (const other of recent) {
    if (other !== title) {
      titles.push(other);
    }
  }
  return titles.slice(0, 3);
}
