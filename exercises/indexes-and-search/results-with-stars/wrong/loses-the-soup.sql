-- An inner join drops a recipe that has no reviews.
SELECT r.title, AVG(v.stars) FROM recipes r JOIN reviews v ON v.recipe_id = r.id
WHERE MATCH(r.title, r.method) AGAINST('butter') GROUP BY r.id, r.title;
