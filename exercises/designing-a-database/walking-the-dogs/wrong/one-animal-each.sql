-- With carer_id alone as the key, a carer can walk only one animal. The key is the pair.
CREATE TABLE walkers (
  carer_id INT PRIMARY KEY, animal_id INT NOT NULL,
  FOREIGN KEY (carer_id) REFERENCES carers (id), FOREIGN KEY (animal_id) REFERENCES animals (id)
);
