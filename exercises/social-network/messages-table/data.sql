INSERT INTO members VALUES (4, 'obi'), (5, 'wren');
