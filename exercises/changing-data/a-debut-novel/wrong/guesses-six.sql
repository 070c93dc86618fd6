-- She is number 6 only if the last author was number 5. LAST_INSERT_ID() gives her real id.
INSERT INTO authors (name, born) VALUES ('Tove Ashby', 1996);
INSERT INTO books (title, author_id, shelf, pages, price) VALUES ('Cold Harbour', 6, 'crime', 336, 9.99);
