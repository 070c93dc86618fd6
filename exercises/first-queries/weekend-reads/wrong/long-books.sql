-- These are the long books. The narrow end of < or > points at the smaller number.
SELECT title, pages FROM books WHERE pages >= 250;
