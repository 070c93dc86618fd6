INSERT INTO authors VALUES (NULL, 'Tove Ashby', 1996);
SET @author = LAST_INSERT_ID();
INSERT INTO books VALUES (NULL, 'Cold Harbour', @author, 'crime', 336, 9.99);
