// response.json() gives a promise, and a promise has no property called taken. It needs an await of its own.
async function checkName(name) {
  try {
    const query = new URLSearchParams({ name: name });
    const response = await fetch(`/names?${query}`);
    if (!response.ok) {
      return "unknown";
    }
    const answer = response.json();
    return answer.taken ? "taken" : "free";
  } catch (error) {
    return "unknown";
  }
}
