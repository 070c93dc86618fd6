CREATE TABLE walkers (
  carer_id INT,
  animal_id INT
);
