async function checkName(name) {
  return "unknown";
}

async function tryIt() {
  console.log(await checkName("ada"));
}
tryIt();
