function toPence(text) {
  return /^£?\d+(\.\d{2})?$/.test(text) ? Math.round(text.replace("£", "") * 100) : null;
}
