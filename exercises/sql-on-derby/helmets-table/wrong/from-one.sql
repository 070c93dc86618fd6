-- The numbers start at 1, unless you give START WITH.
CREATE TABLE helmets (
  id INT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  color VARCHAR(20) NOT NULL
);
