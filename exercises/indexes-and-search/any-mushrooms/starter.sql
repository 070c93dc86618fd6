SELECT title, minutes FROM recipes
WHERE MATCH(title, method) AGAINST('mushroom');
