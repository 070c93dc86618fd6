-- A primary key does not number itself. That takes AUTO_INCREMENT.
CREATE TABLE subscribers (id INT PRIMARY KEY, email VARCHAR(80) NOT NULL UNIQUE, name VARCHAR(60));
