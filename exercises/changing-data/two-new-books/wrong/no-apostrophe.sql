-- The title has an apostrophe. Write it twice inside the quotes, as in 'it''s'.
INSERT INTO books (title, shelf, pages, price) VALUES ('The Millers Ghost', 'folklore', 128, 6.99), ('Soups of the North', 'cookery', 210, 14.00);
