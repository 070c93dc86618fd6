INSERT INTO authors (name, born) VALUES ('Tove Ashby', 1996);
