CREATE TABLE walkers (
  carer_id INT,
  animal_id INT,
  PRIMARY KEY (carer_id, animal_id),
  FOREIGN KEY (carer_id) REFERENCES carers (id),
  FOREIGN KEY (animal_id) REFERENCES animals (id)
);
