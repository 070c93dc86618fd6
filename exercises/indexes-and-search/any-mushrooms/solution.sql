SELECT title, minutes FROM recipes
WHERE MATCH(title, method) AGAINST('mushroom*' IN BOOLEAN MODE)
  AND minutes <= 30;
