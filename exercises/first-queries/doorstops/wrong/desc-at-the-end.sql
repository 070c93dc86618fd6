-- DESC applies only to the column just before it. It belongs after pages.
SELECT title, pages FROM books ORDER BY pages, title DESC LIMIT 3;
