-- A word with no sign is optional. Give rice a plus as well.
SELECT title FROM recipes WHERE MATCH(title, method) AGAINST('+garlic rice -peas' IN BOOLEAN MODE);
