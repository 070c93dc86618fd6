EXPLAIN SELECT * FROM reviews WHERE recipe_id = 2 ORDER BY stars DESC;
