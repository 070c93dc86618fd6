CREATE TABLE runners (
  runner_id INT NOT NULL AUTO_INCREMENT PRIMARY KEY,
  name VARCHAR(60) NOT NULL,
  joined SMALLINT NOT NULL
);

CREATE TABLE races (
  race_id INT NOT NULL AUTO_INCREMENT PRIMARY KEY,
  name VARCHAR(60) NOT NULL,
  held DATE NOT NULL,
  km DECIMAL(3,1) NOT NULL CHECK (km > 0)
);

-- minutes is NULL for a runner who started and did not finish.
CREATE TABLE results (
  runner_id INT NOT NULL,
  race_id INT NOT NULL,
  minutes INT CHECK (minutes > 0),
  PRIMARY KEY (runner_id, race_id),
  FOREIGN KEY (runner_id) REFERENCES runners (runner_id),
  FOREIGN KEY (race_id) REFERENCES races (race_id)
);
