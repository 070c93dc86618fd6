// 0 is falsy, so your test drops it along with null. Compare with null itself.
function averageRating(reviews) {
  const rated = reviews.filter((review) => review.stars);
  if (rated.length === 0) return null;
  return rated.reduce((sum, review) => sum + review.stars, 0) / rated.length;
}
