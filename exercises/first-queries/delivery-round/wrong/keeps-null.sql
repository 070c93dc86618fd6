-- DISTINCT keeps one NULL. Leave it out with WHERE.
SELECT DISTINCT town FROM customers ORDER BY town;
