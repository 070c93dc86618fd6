INSERT INTO members VALUES (1, 'mina'), (2, 'theo'), (3, 'rosa');
