UPDATE books
SET price = price - {{off}}
WHERE shelf = 'travel' AND price >= 10;
