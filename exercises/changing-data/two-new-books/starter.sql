INSERT INTO books (title, shelf, pages, price) VALUES
  ('Soups of the North', 'cookery', 210, 14.00);
