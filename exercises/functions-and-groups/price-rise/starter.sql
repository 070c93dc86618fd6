SELECT title, price FROM books WHERE price < {{limit}};
