SELECT title, pages FROM books ORDER BY 2 DESC, 1 ASC LIMIT 0, 3;
