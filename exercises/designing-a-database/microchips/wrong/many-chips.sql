-- A foreign key may repeat, so one animal could have several chips. Make animal_id the primary key too.
CREATE TABLE chips (animal_id INT NOT NULL, code CHAR(15) NOT NULL UNIQUE, FOREIGN KEY (animal_id) REFERENCES animals (id) ON DELETE CASCADE);
