-- A book of exactly {{twice}} pages takes 2 evenings, with nothing left for a third.
SELECT title, pages DIV {{pace}} + 1 FROM books;
