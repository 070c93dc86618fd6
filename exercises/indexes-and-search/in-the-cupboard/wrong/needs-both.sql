-- This keeps only recipes that have both words. Either one is enough.
SELECT title FROM recipes WHERE MATCH(title, method) AGAINST('egg') AND MATCH(title, method) AGAINST('butter');
