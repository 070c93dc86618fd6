-- An inner join has already dropped the books with no order. Use LEFT JOIN.
SELECT b.title FROM books b JOIN orders o ON o.book_id = b.id WHERE o.id IS NULL;
