async function showHours() {
  let text = "Please ring us";
  try {
    const response = await fetch("/hours");
    if (response.status === 200) text = await response.text();
  } catch (error) {
    console.log(error.name);
  }
  document.querySelector("#hours").textContent = text;
}
showHours();
