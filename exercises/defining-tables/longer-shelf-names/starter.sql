DESCRIBE books;
