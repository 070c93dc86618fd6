CREATE TABLE chairs (
  number INT,
  room VARCHAR(10),
  booked_until DATE
);
