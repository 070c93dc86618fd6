DROP PROCEDURE IF EXISTS films_up_to;
CREATE PROCEDURE films_up_to(budget DECIMAL(6,2))
SELECT f.title, f.price FROM films f WHERE NOT f.price > budget ORDER BY f.price, f.title;
CALL films_up_to(8);
