INSERT INTO pupils VALUES
  (1, 'Ayo Fenwick', 'Ms Quill', 'attic'),
  (2, 'Lotte Baird', 'Mr Osei', 'hall'),
  (3, 'Cal Devereux', 'Ms Quill', 'attic'),
  (4, 'Mina Thorne', 'Dr Vance', 'hall'),
  (5, 'Teddy Rusk', 'Ms Quill', 'attic');
