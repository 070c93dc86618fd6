SELECT title, price FROM books WHERE price <= 8.99 AND shelf = "Crime";
