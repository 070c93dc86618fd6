SELECT title, (SELECT AVG(stars) FROM reviews WHERE recipe_id = recipes.id) FROM recipes
WHERE MATCH(title, method) AGAINST('+butter' IN BOOLEAN MODE);
