INSERT INTO books (title, shelf, pages, price) VALUES
  ('The Miller''s Ghost', 'folklore', 128, 6.99),
  ('Soups of the North', 'cookery', 210, 14.00);
