SELECT shelf, COUNT(*) FROM books GROUP BY shelf HAVING COUNT(*) >= ALL (SELECT COUNT(*) FROM books GROUP BY shelf);
