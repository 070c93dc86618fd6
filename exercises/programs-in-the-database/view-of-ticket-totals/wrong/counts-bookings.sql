-- This counts the bookings. One booking can hold several tickets.
CREATE VIEW film_sales AS
SELECT f.id, f.title, COUNT(b.id) AS sold
FROM films f LEFT JOIN bookings b ON b.film_id = f.id
GROUP BY f.id, f.title;
