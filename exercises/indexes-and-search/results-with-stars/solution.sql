SELECT r.title, AVG(v.stars) AS stars
FROM recipes r
LEFT JOIN reviews v ON v.recipe_id = r.id
WHERE MATCH(r.title, r.method) AGAINST('butter')
GROUP BY r.id, r.title;
