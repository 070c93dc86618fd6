const field = document.getElementById("title");
document.getElementById("add").onclick = () => {
  const title = field.value.trim();
  field.value = "";
  if (title === "") return;
  document.getElementById("wishes").appendChild(document.createElement("li")).append(title);
};
