-- The letters can also stand inside a longer word. One pattern with % on both sides finds them anywhere.
SELECT name, breed FROM animals
WHERE breed LIKE '{{word}}%' OR breed LIKE '%{{word}}' OR breed LIKE '% {{word}} %';
