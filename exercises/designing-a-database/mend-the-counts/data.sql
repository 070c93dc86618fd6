INSERT INTO posts VALUES (1, 'My tomatoes have split', 2), (2, 'Slugs: a truce?', 1), (3, 'Free seedlings', 4);
INSERT INTO likes VALUES (1, 'fern'), (1, 'basil'), (1, 'rowan'), (2, 'fern');
