const form = document.querySelector("#comment");
form.onsubmit = async (event) => {
  event.preventDefault();
  const body = new URLSearchParams(new FormData(form));
  const response = await fetch("/comments", { method: "POST", body }).catch(() => null);
  if (response?.ok) form.reset();
  document.querySelector("#status").textContent = response?.ok ? "Posted" : "Not posted";
};
