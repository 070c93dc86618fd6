SELECT title FROM recipes
WHERE title LIKE '%egg%' OR method LIKE '%egg%' OR method LIKE '%butter%';
