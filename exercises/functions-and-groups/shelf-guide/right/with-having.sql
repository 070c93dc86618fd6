SELECT shelf, GROUP_CONCAT(IF(price < 12, title, NULL) ORDER BY title ASC SEPARATOR '; ')
FROM books GROUP BY shelf HAVING MIN(price) < 12;
