UPDATE books
SET price = price - 2
WHERE shelf = 'travel' AND price >= 10;
