CREATE TABLE recipes (
  id INT NOT NULL AUTO_INCREMENT PRIMARY KEY,
  title VARCHAR(80) NOT NULL,
  course VARCHAR(20) NOT NULL,
  minutes INT NOT NULL CHECK (minutes > 0),
  method TEXT NOT NULL,
  FULLTEXT INDEX words (title, method)
);

CREATE TABLE reviews (
  id INT NOT NULL AUTO_INCREMENT PRIMARY KEY,
  recipe_id INT NOT NULL,
  cook VARCHAR(30) NOT NULL,
  stars TINYINT NOT NULL CHECK (stars BETWEEN 1 AND 5),
  remark TEXT,
  FOREIGN KEY (recipe_id) REFERENCES recipes (id)
);
