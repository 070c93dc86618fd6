-- A film with exactly one free seat is still open.
CREATE VIEW open_films AS
SELECT title, price FROM films WHERE free_seats > 1;
