SELECT title, price FROM books
WHERE shelf = 'travel' AND price >= 10;
