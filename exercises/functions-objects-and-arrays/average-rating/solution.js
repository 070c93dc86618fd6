function averageRating(reviews) {
  const rated = reviews.filter((review) => review.stars !== null);
  if (rated.length === 0) {
    return null;
  }
  return rated.reduce((sum, review) => sum + review.stars, 0) / rated.length;
}
