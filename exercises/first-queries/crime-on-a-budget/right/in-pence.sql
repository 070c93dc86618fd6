SELECT title, price FROM books WHERE price <= {{below}} AND shelf = "Crime";
