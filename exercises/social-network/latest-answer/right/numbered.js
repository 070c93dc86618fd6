let asked = 0;

document.getElementById("name").oninput = (event) => {
  const mine = ++asked;
  const note = document.getElementById("name-note");
  note.textContent = "";
  fetch(`/name-free?${new URLSearchParams({ name: event.target.value })}`)
    .then((response) => response.json())
    .then(({ free }) => {
      if (mine === asked) note.textContent = `That name is ${free ? "free" : "not available"}.`;
    });
};
