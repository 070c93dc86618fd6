SELECT title FROM recipes
WHERE MATCH(title, method) AGAINST('garlic') AND MATCH(title, method) AGAINST('rice') AND NOT MATCH(title, method) AGAINST('peas');
