-- A book at exactly 9.00 does not cost less than 9.
SELECT title, price FROM books WHERE shelf = 'crime' AND price <= 9;
