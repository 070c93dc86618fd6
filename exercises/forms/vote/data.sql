INSERT INTO books VALUES (1, 'The Ninth Ferry', 4), (2, 'Why <b> Is Not Bold Enough', 1), (3, 'Low Tide', 4);
