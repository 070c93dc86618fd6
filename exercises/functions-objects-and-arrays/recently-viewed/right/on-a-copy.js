function viewed(recent, title) {
  const copy = recent.slice();
  if (copy.includes(title)) copy.splice(copy.indexOf(title), 1);
  copy.unshift(title);
  if (copy.length > 3) copy.pop();
  return copy;
}
