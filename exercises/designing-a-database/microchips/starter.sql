CREATE TABLE chips (
  animal_id INT,
  code CHAR(15)
);
