-- Nothing says that she wrote the book. Give author_id a value.
INSERT INTO authors (name, born) VALUES ('Tove Ashby', 1996);
INSERT INTO books (title, shelf, pages, price) VALUES ('Cold Harbour', 'crime', 336, 9.99);
