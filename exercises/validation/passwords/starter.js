const password = document.querySelector("#password");
const again = document.querySelector("#again");
const problem = document.querySelector("#problem");
