-- A book at exactly {{limit}}.00 does not cost less than {{limit}}.
SELECT title, price FROM books WHERE shelf = 'crime' AND price <= {{limit}};
