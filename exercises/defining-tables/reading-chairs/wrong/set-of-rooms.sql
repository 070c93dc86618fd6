-- A SET can hold several rooms at once. An ENUM holds just one.
CREATE TABLE chairs (number TINYINT UNSIGNED, room SET('front', 'back', 'attic'), booked_until DATETIME);
