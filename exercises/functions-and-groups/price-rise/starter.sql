SELECT title, price FROM books WHERE price < 15;
