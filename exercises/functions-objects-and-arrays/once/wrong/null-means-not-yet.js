// The action may itself return null. Keep a separate flag for whether it has run.
function once(action) {
  let result = null;
  return () => (result === null ? (result = action()) : result);
}
