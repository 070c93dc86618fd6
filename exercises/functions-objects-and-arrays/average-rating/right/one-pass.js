function averageRating(reviews) {
  let sum = 0;
  let count = 0;
  reviews.forEach((review) => {
    if (typeof review.stars === "number") {
      sum += review.stars;
      count++;
    }
  });
  return count ? sum / count : null;
}
