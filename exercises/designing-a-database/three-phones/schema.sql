CREATE TABLE suppliers (
  id INT PRIMARY KEY,
  name VARCHAR(60) NOT NULL,
  phone1 VARCHAR(20),
  phone2 VARCHAR(20),
  phone3 VARCHAR(20)
);

CREATE TABLE phones (
  supplier_id INT NOT NULL,
  number VARCHAR(20),
  FOREIGN KEY (supplier_id) REFERENCES suppliers (id)
);
