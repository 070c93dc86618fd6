// An & in the name ends the parameter early. Let URLSearchParams build the query string.
async function checkName(name) {
  try {
    const response = await fetch(`/names?name=${name}`);
    if (!response.ok) return "unknown";
    return (await response.json()).taken ? "taken" : "free";
  } catch (error) {
    return "unknown";
  }
}
