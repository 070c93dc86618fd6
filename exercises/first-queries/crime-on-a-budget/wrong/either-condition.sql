-- OR keeps a book that meets just one of the conditions. This customer wants both.
SELECT title, price FROM books WHERE shelf = 'crime' OR price < {{limit}};
