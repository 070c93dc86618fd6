SELECT title FROM recipes
WHERE MATCH(title, method) AGAINST('egg butter');
