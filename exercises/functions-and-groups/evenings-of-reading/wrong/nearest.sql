-- ROUND goes to the nearest number, so a few pages left over are never read. Always go up.
SELECT title, ROUND(pages / {{pace}}) FROM books;
