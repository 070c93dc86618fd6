SELECT title, minutes FROM recipes WHERE minutes < 31 AND MATCH(title, method) AGAINST('+mushroom*' IN BOOLEAN MODE);
