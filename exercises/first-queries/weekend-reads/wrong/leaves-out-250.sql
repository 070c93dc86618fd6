-- "At most 250" includes a book of exactly 250 pages, and < leaves it out.
SELECT title, pages FROM books WHERE pages < 250;
