INSERT INTO beds VALUES (1, 'clay');
