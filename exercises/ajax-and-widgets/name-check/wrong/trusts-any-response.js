// fetch does not throw for a 500. Look at response.ok yourself.
async function checkName(name) {
  try {
    const response = await fetch(`/names?${new URLSearchParams({ name: name })}`);
    return (await response.json()).taken ? "taken" : "free";
  } catch (error) {
    return "unknown";
  }
}
