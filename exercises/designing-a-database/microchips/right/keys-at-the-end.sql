CREATE TABLE chips (
  animal_id INT NOT NULL, code CHAR(15) NOT NULL, UNIQUE (code), PRIMARY KEY (animal_id),
  CONSTRAINT implanted FOREIGN KEY (animal_id) REFERENCES animals (id) ON DELETE CASCADE
);
