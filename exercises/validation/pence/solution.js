function toPence(text) {
  const parts = text.match(/^£?(\d+)(\.(\d\d))?$/);
  if (!parts) {
    return null;
  }
  return Number(parts[1]) * 100 + Number(parts[3] ?? 0);
}
