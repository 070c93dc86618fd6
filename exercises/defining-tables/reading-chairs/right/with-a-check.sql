CREATE TABLE chairs (
  number SMALLINT CHECK (number BETWEEN 0 AND 255),
  room ENUM('attic', 'back', 'front'),
  booked_until DATETIME
);
