-- An identity column is not a key by itself. Add PRIMARY KEY.
CREATE TABLE helmets (
  id INT GENERATED ALWAYS AS IDENTITY (START WITH {{first}}),
  color VARCHAR(20) NOT NULL
);
