SELECT title
FROM books
WHERE shelf = 'cookery';
