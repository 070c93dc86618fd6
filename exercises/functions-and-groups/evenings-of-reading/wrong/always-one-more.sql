-- A book of exactly 80 pages takes 2 evenings, with nothing left for a third.
SELECT title, pages DIV 40 + 1 FROM books;
