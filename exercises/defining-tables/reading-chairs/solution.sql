CREATE TABLE chairs (
  number TINYINT UNSIGNED,
  room ENUM('front', 'back', 'attic'),
  booked_until DATETIME
);
