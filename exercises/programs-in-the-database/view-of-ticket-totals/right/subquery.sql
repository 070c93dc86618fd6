CREATE VIEW film_sales AS
SELECT id, title, IFNULL((SELECT SUM(tickets) FROM bookings WHERE film_id = films.id), 0) AS sold
FROM films;
