INSERT INTO tools VALUES (1, 'hedge trimmer'), (2, 'wheelbarrow'), (4, 'jam pan');
INSERT INTO loans VALUES (1, 2, 'Winnie'), (2, 3, 'Farid'), (3, NULL, 'Col'), (4, 1, 'Farid'), (5, 7, 'Bea');
