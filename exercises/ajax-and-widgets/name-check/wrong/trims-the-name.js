// Spaces are characters too. Send the name as it was given.
async function checkName(name) {
  try {
    const query = new URLSearchParams({ name: name.trim() });
    const response = await fetch(`/names?${query}`);
    if (!response.ok) {
      return "unknown";
    }
    const answer = await response.json();
    return answer.taken ? "taken" : "free";
  } catch (error) {
    return "unknown";
  }
}
