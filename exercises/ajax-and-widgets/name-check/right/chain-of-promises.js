const checkName = (name) =>
  fetch("/names?name=" + encodeURIComponent(name))
    .then((response) => (response.ok ? response.json() : Promise.reject(new Error("Refused"))))
    .then((answer) => (answer.taken ? "taken" : "free"))
    .catch(() => "unknown");
