-- Without IN BOOLEAN MODE the signs are ignored, and any one of the three words is enough.
SELECT title FROM recipes WHERE MATCH(title, method) AGAINST('+garlic +rice -peas');
