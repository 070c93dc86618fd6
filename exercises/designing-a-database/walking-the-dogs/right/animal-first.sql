CREATE TABLE walkers (
  carer_id INT NOT NULL, animal_id INT NOT NULL,
  FOREIGN KEY (animal_id) REFERENCES animals (id), FOREIGN KEY (carer_id) REFERENCES carers (id),
  PRIMARY KEY (animal_id, carer_id)
);
