SELECT r.title
FROM recipes r
WHERE MATCH(r.title, r.method) AGAINST('butter');
