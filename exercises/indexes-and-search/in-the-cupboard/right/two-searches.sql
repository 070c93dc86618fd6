SELECT title FROM recipes WHERE MATCH(title, method) AGAINST('butter') OR MATCH(title, method) AGAINST('egg');
