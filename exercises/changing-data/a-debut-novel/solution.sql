INSERT INTO authors (name, born) VALUES ('Tove Ashby', 1996);

INSERT INTO books (title, author_id, shelf, pages, price)
VALUES ('Cold Harbour', LAST_INSERT_ID(), 'crime', 336, 9.99);
