CREATE VIEW open_films AS
SELECT title, price FROM films WHERE free_seats > 0
WITH CHECK OPTION;
