INSERT INTO incoming VALUES
  ('  Imogen Sayle', 'Whitby '),
  ('Finn O''Hare ', ' Derry'),
  ('Bo Lindgren', ''),
  ('', 'Ripon'),
  ('Ada Finch', '  '),
  ('  ', ''),
  ('Wen Zhao', ' St Ives  '),
  ('Wen Zhao ', 'St Ives');
