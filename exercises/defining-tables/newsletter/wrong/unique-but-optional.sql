-- UNIQUE still allows NULL. A required column needs NOT NULL as well.
CREATE TABLE subscribers (id INT AUTO_INCREMENT PRIMARY KEY, email VARCHAR(80) UNIQUE, name VARCHAR(60));
