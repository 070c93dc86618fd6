function summary(lines) {
  return { copies: 0, pence: 0 };
}

console.log(summary([{ pence: 850, copies: 2 }, { pence: 600, copies: 1 }]));
