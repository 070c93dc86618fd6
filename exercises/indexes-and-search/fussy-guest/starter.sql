SELECT title FROM recipes
WHERE MATCH(title, method) AGAINST('garlic rice');
