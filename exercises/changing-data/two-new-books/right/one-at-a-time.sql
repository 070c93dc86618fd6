INSERT INTO books VALUES (NULL, "The Miller's Ghost", NULL, 'folklore', 128, 6.99);
INSERT INTO books SET title = 'Soups of the North', shelf = 'cookery', pages = 210, price = 14;
