-- That is right only for a book that cost {{fits}}. Work out each new price from the old one.
UPDATE books SET price = 11 WHERE shelf = 'travel' AND price >= 10;
