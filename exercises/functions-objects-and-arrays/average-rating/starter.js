function averageRating(reviews) {
  return null;
}

console.log(averageRating([{ stars: 5 }, { stars: null }, { stars: 2 }]));
