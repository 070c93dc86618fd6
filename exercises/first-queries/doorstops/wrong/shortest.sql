-- ORDER BY puts the smallest first unless you say DESC.
SELECT title, pages FROM books ORDER BY pages, title LIMIT 3;
