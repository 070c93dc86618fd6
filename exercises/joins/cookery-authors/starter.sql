SELECT title
FROM books
WHERE shelf = '{{shelf}}';
