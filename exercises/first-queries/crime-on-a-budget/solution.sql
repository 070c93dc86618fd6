SELECT title, price
FROM books
WHERE shelf = 'crime' AND price < {{limit}};
