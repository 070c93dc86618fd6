CREATE OR REPLACE VIEW open_films (title, price) AS
SELECT f.title, f.price FROM films f WHERE f.free_seats >= 1;

SELECT * FROM open_films;
