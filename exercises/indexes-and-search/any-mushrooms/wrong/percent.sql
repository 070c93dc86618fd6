-- % belongs to LIKE. A full-text search uses *, and only in boolean mode.
SELECT title, minutes FROM recipes WHERE MATCH(title, method) AGAINST('mushroom%') AND minutes <= 30;
