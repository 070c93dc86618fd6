CREATE TABLE carers (
  id INT NOT NULL AUTO_INCREMENT PRIMARY KEY,
  name VARCHAR(60) NOT NULL,
  email VARCHAR(80) UNIQUE,
  mentor_id INT,
  FOREIGN KEY (mentor_id) REFERENCES carers (id)
);

CREATE TABLE animals (
  id INT NOT NULL AUTO_INCREMENT PRIMARY KEY,
  name VARCHAR(40) NOT NULL,
  species VARCHAR(20) NOT NULL,
  breed VARCHAR(40),
  kilos DECIMAL(4,1) NOT NULL CHECK (kilos > 0),
  arrived DATE NOT NULL,
  adopted DATE,
  carer_id INT,
  FOREIGN KEY (carer_id) REFERENCES carers (id)
);

CREATE TABLE supplies (
  item VARCHAR(40) NOT NULL PRIMARY KEY,
  quantity INT NOT NULL DEFAULT 0 CHECK (quantity >= 0),
  place VARCHAR(20)
);
